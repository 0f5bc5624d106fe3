# The commands for those who change the project. They work only on our own files.

## make pastes
##     Refresh problems/*/submit and the table of judges
pastes:
	$(call build,$(TOOLS)/pastes)
	$(TOOLS)/pastes

## make selftest [SLOW=1] [SAN=1]
##     Test our own tools and tests, the built programs and the docs; SLOW=1 adds the slowest tests
selftest:
	$(call build,$(SELFTEST_PROGRAMS))
	$(TOOLS)/suite $(OUT)/selftest $(OUT)/program-tests

## make program-tests [SAN=1]
##     Run only the part of make selftest that tests the built programs and the cases
program-tests:
	$(call build,$(PROGRAM_TESTS))
	$(TOOLS)/suite $(OUT)/program-tests

## make bench [SEED=n] [ENGLISH=file]
##     Time the search and the programs against their peers
bench:
	$(call build,$(PROBLEMS:%=$(OUT)/pasted/%) $(TUNED_PROGRAMS) $(TOOLS)/time-programs)
	$(FILL) $(BUILD)/bench sh tests/bench/run.sh

## make fuzz [SECONDS_EACH=n] [SEED=n]
##     Fuzz the reader and kmp::fast; needs clang
fuzz:
	$(FILL) $(BUILD)/fuzz sh tests/fuzz/run.sh

## make lint [ANALYZER=0]
##     Run the formatter, the linters and the type checkers
lint: $(DOCTEST) $(GATHERED) $(BUILD)/wrong.cpp
	$(FILL) $(BUILD)/lint $(FILL) $(BUILD)/node env GATHERED="$(GATHERED)" sh .ci/lint.sh

## make portability
##     Compile and judge the pastes with other compilers and processors
portability:
	$(call build,$(RUNNER) $(NAMES:%=$(BUILD)/judged/%.cpp) $(TUNED_NAMES:%=$(BUILD)/fast/judged/%.cpp))
	$(FILL) $(BUILD)/portability sh tests/portability.sh $(NAMES:%=% 0) $(TUNED_NAMES:%=% 1)

## make dist
##     Write a source archive into build/
dist:
	$(CLAIM) $(BUILD)/kmp-$(VERSION).tar.gz && sh common/tools/make/dist.sh
