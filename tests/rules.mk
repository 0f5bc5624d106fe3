# How the runner and the test programs are linked. common/tools/make/rules.mk includes this file.
objects = $(patsubst tests/%.cpp,$1/objects/%.o,$(wildcard $2))
# What makes and answers cases is optimized, and comes first so that its templates are the ones linked.
generators = $1/objects/gathered/generators.o $1/objects/wrong.o

$(BUILD)/objects/%.o: tests/%.cpp $(NEW_COMPILER)
	$(call update,$(call compile,$(UNOPTIMIZED) -c))
$(BUILD)/san/objects/%.o: tests/%.cpp $(NEW_COMPILER)
	$(call update,$(call compile,$(UNOPTIMIZED) $(SANITIZERS) -c))

# Files that share their headers are compiled as one unit: the formats with the generators, the unit
# tests, and the selftests of each folder.
SELFTEST_FOLDERS := $(sort $(patsubst tests/selftest/%/,%,$(dir $(wildcard tests/selftest/*/*_test.cpp))))
GATHERED = $(SELFTEST_FOLDERS:%=$(BUILD)/gathered/%.cpp)
gather = $(call update,sh $< $(sort $(filter %.cpp,$^)) >$(NEW))
$(BUILD)/gathered/generators.cpp: tests/gather.sh $(wildcard tests/formats/*.cpp tests/generators/*.cpp) $(STAMP)
	$(gather)
$(BUILD)/gathered/unit.cpp: tests/gather.sh $(wildcard tests/unit/*_test.cpp) $(STAMP)
	$(gather)
$(GATHERED): $(BUILD)/gathered/%.cpp: tests/gather.sh $$(wildcard tests/selftest/$$*/*_test.cpp) $(STAMP)
	$(gather)
$(BUILD)/wrong.cpp: tests/wrong/gather/gather.sh $(wildcard tests/wrong/*.cpp) $(STAMP)
	$(gather)

SANITIZERS_HERE = $(if $(findstring /san/objects/,$@),$(SANITIZERS))
$(addsuffix /objects/gathered/generators.o,$(BUILD) $(BUILD)/san): $(BUILD)/gathered/generators.cpp $(NEW_COMPILER)
	$(call update,$(call compile,-O1 $(SANITIZERS_HERE) -iquote . -iquote tests/formats -c))
$(addsuffix /objects/wrong.o,$(BUILD) $(BUILD)/san): $(BUILD)/wrong.cpp $(NEW_COMPILER)
	$(call update,$(call compile,-O1 $(SANITIZERS_HERE) -iquote tests/wrong -c))
SELFTEST_OBJECTS = $(SELFTEST_FOLDERS:%=$(OUT)/objects/gathered/%.o)
$(OUT)/objects/gathered/unit.o $(SELFTEST_OBJECTS): $(OUT)/objects/gathered/%.o: $(BUILD)/gathered/%.cpp \
    $(DOCTEST) $(NEW_COMPILER)
	$(call update,$(call compile,$(UNOPTIMIZED) $(SANITIZERS) -iquote . -iquote $(wildcard tests/$* tests/selftest/$*) -c))

$(OUT)/run-wrong: $(OUT)/objects/wrong.o $(OUT)/objects/wrong/gather/run_wrong.o $(STAMP)
	$(call update,$(call static,link,$(SANITIZERS)))
$(TOOLS)/judge: $(call generators,$(BUILD)) $(BUILD)/objects/judge/main.o $(STAMP)
	$(call update,$(call link))
$(TOOLS)/suite: $(call generators,$(BUILD)) $(BUILD)/objects/judge/suite/main.o $(STAMP)
	$(call update,$(call link))
$(TOOLS)/fingerprints: $(call generators,$(BUILD)) $(BUILD)/objects/selftest/cases/fingerprints.o $(STAMP)
	$(call update,$(call link))
$(TOOLS)/time-programs: $(call generators,$(BUILD)) $(BUILD)/objects/bench/programs.o $(STAMP)
	$(call update,$(call link))

$(DOCTEST): | $(BUILD)/libraries
	$(CLAIM) $@ $(@D)/doctest/doctest.h && sh tests/unit/get-doctest.sh $(@D) $(CXX) $(CPPFLAGS) $(CXXFLAGS)
	touch $@
OTHER_UNIT_OBJECTS := $(filter-out %_test.o,$(call objects,$(OUT),tests/unit/*.cpp))
$(OTHER_UNIT_OBJECTS): $(DOCTEST)
$(UNIT_TESTS): $(OUT)/objects/gathered/unit.o $(OTHER_UNIT_OBJECTS) $(STAMP)
	$(call update,$(call link,$(SANITIZERS)))
# The suite is built first, since it says which solutions P and FAST pick.
.PHONY: what-test-needs
what-test-needs: $(SUITE) $(UNIT_TESTS)
	+files=$$($(TOOLS)/suite --needs) && $(MAKE) $$files
$(OUT)/program-tests: $(call generators,$(BUILD)) $(OUT)/objects/gathered/programs.o $(OUT)/objects/unit/main.o $(STAMP)
	$(call update,$(call link,$(SANITIZERS)))
$(OUT)/selftest: $(call generators,$(OUT)) $(filter-out %/programs.o,$(SELFTEST_OBJECTS)) $(OUT)/objects/unit/main.o $(STAMP)
	$(call update,$(call link,$(SANITIZERS)))
