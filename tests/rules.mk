# How the runner and the test programs are linked. common/tools/make/rules.mk includes this file.
objects = $(patsubst tests/%.cpp,$1/objects/%.o,$(wildcard $2))
# What makes and answers cases is optimized, and comes first so that its templates are the ones linked.
generators = $(call objects,$1,tests/generators/*.cpp tests/formats/*.cpp) $1/objects/wrong.o
OPTIMIZED = $(if $(findstring /generators/,$@)$(findstring /formats/,$@),-O1,-O0)

$(BUILD)/objects/%.o: tests/%.cpp $(BUILD)/libraries
	$(call compile,$(OPTIMIZED) -c)
$(BUILD)/san/objects/%.o: tests/%.cpp $(BUILD)/libraries
	$(call compile,$(OPTIMIZED) $(SANITIZERS) -c)

# A source that gathers others is rewritten only if it changes, by way of a file that no other make shares.
gather = $(CLAIM) $@ && part=$@.$$$$ && sh $1 >$$part && { cmp -s $$part $@ && rm $$part || mv $$part $@; }
$(BUILD)/wrong.cpp: always
	$(call gather,tests/wrong/gather/gather.sh tests/wrong/*.cpp)
$(BUILD)/objects/wrong.o $(BUILD)/san/objects/wrong.o: $(BUILD)/wrong.cpp $(STAMP)
	$(call compile,-O1 $(if $(findstring /san/objects/,$@),$(SANITIZERS)) -iquote tests/wrong -c)
$(OUT)/run-wrong: $(OUT)/objects/wrong.o $(OUT)/objects/wrong/gather/run_wrong.o
	$(call static,link,$(SANITIZERS))

$(TOOLS)/judge: $(call generators,$(BUILD)) $(BUILD)/objects/judge/main.o
	$(call link)
$(TOOLS)/suite: $(call generators,$(BUILD)) $(BUILD)/objects/judge/suite/main.o
	$(call link)
$(TOOLS)/fingerprints: $(call generators,$(BUILD)) $(BUILD)/objects/selftest/cases/fingerprints.o
	$(call link)
$(TOOLS)/time-programs: $(call generators,$(BUILD)) $(BUILD)/objects/bench/programs.o
	$(call link)

$(DOCTEST): | $(BUILD)/libraries
	$(CLAIM) $@ $(@D)/doctest/doctest.h && sh tests/unit/get-doctest.sh $(@D) $(CXX) $(CPPFLAGS) $(CXXFLAGS) && touch $@
$(call objects,$(OUT),tests/unit/*.cpp): $(DOCTEST)
$(OUT)/unit-tests: $(call objects,$(OUT),tests/unit/*.cpp)
	$(call link,$(SANITIZERS))

# The selftests of one folder are compiled together.
SELFTEST_FOLDERS := $(sort $(patsubst tests/selftest/%/,%,$(dir $(wildcard tests/selftest/*/*_test.cpp))))
GATHERED = $(SELFTEST_FOLDERS:%=$(BUILD)/gathered/%.cpp)
SELFTEST_OBJECTS = $(SELFTEST_FOLDERS:%=$(OUT)/objects/gathered/%.o)
$(GATHERED): $(BUILD)/gathered/%.cpp: always
	$(call gather,tests/selftest/gather.sh tests/selftest/$*/*_test.cpp)
$(SELFTEST_OBJECTS): $(OUT)/objects/gathered/%.o: $(BUILD)/gathered/%.cpp $(DOCTEST) $(BUILD)/libraries
	$(call compile,-O0 $(SANITIZERS) -iquote . -iquote tests/selftest/$* -c)
$(OUT)/program-tests: $(call generators,$(BUILD)) $(OUT)/objects/gathered/programs.o $(OUT)/objects/unit/main.o
	$(call link,$(SANITIZERS))
$(OUT)/selftest: $(call generators,$(OUT)) $(filter-out %/programs.o,$(SELFTEST_OBJECTS)) $(OUT)/objects/unit/main.o
	$(call link,$(SANITIZERS))
