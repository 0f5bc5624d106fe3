# How the runner and the test programs are linked. common/tools/make/rules.mk includes this file.
objects = $(patsubst tests/%.cpp,$1/objects/%.o,$(wildcard $2))
# What makes and answers cases is optimized, and comes first so that its templates are the ones linked.
generators = $(call objects,$1,tests/generators/*.cpp tests/formats/*.cpp) $1/objects/wrong.o
OPTIMIZED = $(if $(findstring /generators/,$@)$(findstring /formats/,$@),-O1,-O0)

$(BUILD)/objects/%.o: tests/%.cpp $(BUILD)/libraries
	$(call compile,$(OPTIMIZED) -c)
$(BUILD)/san/objects/%.o: tests/%.cpp $(BUILD)/libraries
	$(call compile,$(OPTIMIZED) $(SANITIZERS) -c)

# It is rewritten only if it changes, by way of a file that no other make shares.
$(BUILD)/wrong.cpp: always
	$(CLAIM) $@ && part=$@.$$$$ && sh tests/wrong/gather/gather.sh tests/wrong/*.cpp >$$part && \
	    { cmp -s $$part $@ && rm $$part || mv $$part $@; }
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
$(call objects,$(OUT),tests/unit/*.cpp tests/selftest/*/*_test.cpp): $(DOCTEST)
$(OUT)/unit-tests: $(call objects,$(OUT),tests/unit/*.cpp)
	$(call link,$(SANITIZERS))
$(OUT)/program-tests: $(call generators,$(BUILD)) $(call objects,$(OUT),tests/selftest/programs/*.cpp tests/unit/main.cpp)
	$(call link,$(SANITIZERS))
TOOL_TESTS := $(filter-out tests/selftest/programs/%,$(wildcard tests/selftest/*/*_test.cpp))
$(OUT)/selftest: $(call generators,$(OUT)) $(call objects,$(OUT),$(TOOL_TESTS) tests/unit/main.cpp)
	$(call link,$(SANITIZERS))
