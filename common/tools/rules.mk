# How each file under build/ is made. Solutions are found by where they lie, so adding one needs no
# edit here. V=1 shows the commands.
$(V).SILENT:
.SUFFIXES:
.DELETE_ON_ERROR:

SANITIZERS = $(if $(filter 1,$(SAN)),-g -fsanitize=address -fsanitize=undefined -fno-sanitize-recover=all)
OUT = $(BUILD)$(if $(SANITIZERS),/san)
FLAGS = $(CPPFLAGS) $(CXXFLAGS) $(SANITIZERS) $(LDFLAGS)
JOBS := $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
export BUILD OUT CXX FLAGS SAN PREFIX VERSION JOBS

PROBLEMS := $(patsubst problems/%/main.cpp,%,$(wildcard problems/*/main.cpp))
EDITIONS := $(wildcard problems/*/judges/*.cpp)
NAMES := $(PROBLEMS) $(basename $(notdir $(EDITIONS)))
TOOLS = $(BUILD)/tools
NAIVE = $(PROBLEMS:%=$(BUILD)/naive/%)
DOCTEST = $(BUILD)/include/found
UNIT = $(patsubst tests/%.cpp,$(OUT)/%.o,$(wildcard tests/unit/*.cpp))
TEST_PROGRAMS = $(OUT)/unit/all $(addprefix $(TOOLS)/,judge launch solutions submit trace misbehave example) $(NAIVE) \
    $(NAMES:%=$(OUT)/pasted/%) $(NAMES:%=$(BUILD)/cases/%.made) $(PROBLEMS:%=$(OUT)/bin/%) \
    $(patsubst tests/%.cpp,$(OUT)/%,$(wildcard tests/wrong/*.cpp))

TRACK = -MMD -MP -MF $@.d -MT $@
COMPILE = mkdir -p $(@D) && $(CXX) -std=c++17 $(TRACK) $<
source_of = $(wildcard problems/$1/main.cpp problems/*/judges/$1.cpp)
# A driver reads with the headers in common/, whatever its solution uses.
driver_of = $(foreach file,$(wildcard problems/*/drivers/$1.cpp),$(file) $(wildcard problems/*.hpp common/*.hpp))

# Changes only when the compiler or its flags do, and everything depends on it.
STAMP = $(BUILD)/flags
$(STAMP): export CURRENT = $(CXX) $(CPPFLAGS) $(CXXFLAGS) $(LDFLAGS)
$(STAMP): always
	mkdir -p $(@D) && { echo "$$CURRENT" | cmp -s - $@ || echo "$$CURRENT" >$@; }
.PHONY: always

.SECONDEXPANSION:
$(NAMES:%=$(OUT)/bin/%): $(OUT)/bin/%: $$(call source_of,$$*) $(STAMP)
	sh common/tools/compile.sh $* $< $@ $(CXX) $(FLAGS) $(TRACK)

$(NAMES:%=$(BUILD)/submit/%.cpp): $(BUILD)/submit/%.cpp: $(TOOLS)/submit always
	$< $(@D) $* "" >/dev/null

$(NAMES:%=$(OUT)/pasted/%): $(OUT)/pasted/%: $(BUILD)/submit/%.cpp $$(call driver_of,$$*) $(STAMP)
	sh common/tools/compile.sh --pasted $* $< $@ $(CXX) $(FLAGS)

$(BUILD)/cases/%.made: $(TOOLS)/generate
	rm -rf $(BUILD)/cases/$* && $< $* $(BUILD)/cases/$* && touch $@

# Programs that do little work are built unoptimized, which halves the wait.
QUICKLY = $(CPPFLAGS) $(CXXFLAGS) -O0 $(LDFLAGS)
$(TOOLS)/%: common/tools/%.cpp $(STAMP)
	$(COMPILE) $(QUICKLY) -o $@
$(TOOLS)/judge: tests/judge/main.cpp $(STAMP)
	$(COMPILE) $(QUICKLY) -o $@
$(TOOLS)/generate: tests/generators/generate.cpp $(STAMP)
	$(COMPILE) $(QUICKLY) -O1 -o $@
$(TOOLS)/example: tests/example/example.cpp $(STAMP)
	$(COMPILE) $(QUICKLY) -UNDEBUG -I common -o $@
# Stress starts the following thousands of times, and a static program starts sooner. Where none can
# be linked, as on macOS or with AddressSanitizer, the second try makes the usual kind.
static = $(COMPILE) $1 -static -o $@ 2>/dev/null || { $(COMPILE) $1 -o $@; }
# These two are measured, so a sanitizer must not add to them.
$(TOOLS)/launch $(TOOLS)/misbehave: $(TOOLS)/%: tests/judge/%.cpp $(STAMP)
	$(call static,$(filter-out -fsanitize%,$(QUICKLY)))
$(BUILD)/naive/%: problems/%/naive.cpp $(STAMP)
	$(call static,$(QUICKLY))
$(OUT)/wrong/%: tests/wrong/%.cpp $(STAMP)
	$(call static,$(QUICKLY) $(SANITIZERS))

$(DOCTEST):
	sh tests/unit/get-doctest.sh $(@D) $(CXX) $(CPPFLAGS) $(CXXFLAGS) && touch $@
$(OUT)/unit/%.o: tests/unit/%.cpp $(DOCTEST) $(STAMP)
	$(COMPILE) $(CPPFLAGS) $(CXXFLAGS) $(SANITIZERS) -O0 -isystem $(BUILD)/include -c -o $@
$(OUT)/unit/all: $(UNIT)
	$(CXX) $^ $(FLAGS) -o $@

-include $(wildcard $(addsuffix /*.d,$(TOOLS) $(BUILD)/naive $(OUT)/bin $(OUT)/wrong $(OUT)/unit))
