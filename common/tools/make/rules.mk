# How each file under build/ is made. Solutions are found by where they lie, so adding one needs no
# edit here. V=1 shows the commands.
$(V).SILENT:
.SUFFIXES:
.DELETE_ON_ERROR:

# make cannot work with some names, such as a Mac and Windows give to a copy.
ODD_NAME := $(shell ls -d problems/*/main.cpp problems/*/judges/*.cpp common/io/*.hpp \
    common/tools/classes/*.hpp common/tools/*/*.cpp tests/*/*.cpp tests/*/*/*.cpp | grep '[ ():;=%&]' | head -n 1)
$(if $(ODD_NAME),$(error "$(ODD_NAME)" has a space or a mark in its name. Rename it, or move it away))

PROBLEMS := $(patsubst problems/%/main.cpp,%,$(wildcard problems/*/main.cpp))
NAMES := $(PROBLEMS) $(basename $(notdir $(wildcard problems/*/judges/*.cpp)))
TUNED_NAMES := $(patsubst problems/%/fast.cpp,%,$(wildcard problems/*/fast.cpp))
TOOLS = $(BUILD)/tools
BIN = $(OUT)$(TUNED)/bin
TUNED_PROGRAMS = $(TUNED_NAMES:%=$(OUT)/fast/bin/%)
CHECK = $(OUT)/objects/check.o
NAIVE = $(PROBLEMS:%=$(BUILD)/naive/%)
DOCTEST = $(BUILD)/include/usable
# The slowest files to compile come first, so that the other cores can do the rest meanwhile.
RUNNER = $(BUILD)/objects/judge/main.o $(TOOLS)/judge $(TOOLS)/launch $(OUT)/run-wrong
SUITE = $(TOOLS)/suite $(TOOLS)/launch $(TOOLS)/submit
UNIT_TESTS = $(OUT)/unit-tests
PROGRAM_TESTS = $(OUT)/program-tests $(SUITE) $(OUT)/run-wrong $(NAMES:%=$(OUT)/pasted/%) \
    $(addprefix $(OUT)/bin/,$(PROBLEMS) spoj-nhay cses-1112 codeforces-471d atcoder-abc430-e)
SELFTEST_PROGRAMS = $(OUT)/selftest $(RUNNER) $(PROGRAM_TESTS) $(NAIVE) $(BUILD)/lesson.cpp \
    $(addprefix $(TOOLS)/,solutions start pastes trace misbehave example)

# Every recipe starts with this. It makes the file's folder, and refuses if the file is the user's.
CLAIM = sh common/tools/make/build-folder.sh claim
# This runs a command that writes many files into one folder.
FILL = sh common/tools/make/build-folder.sh fill
TRACK = -MMD -MP -MF $@.d -MT $@
# The standard comes last, so that one in CXXFLAGS is for the solutions alone. A doctest
# that was fetched comes first, so that it hides one that is too old.
compile = $(CLAIM) $@ $@.d && \
    $(CXX) -I $(BUILD)/include $(CPPFLAGS) $(CXXFLAGS) $(ICONV_NAMES) $1 -std=c++17 $(TRACK) $< -o $@ $2
link = $(CLAIM) $@ && $(CXX) $(filter %.o,$^) $(CXXFLAGS) $1 $(LDFLAGS) $(LIBRARIES) -pthread -o $@
LIBRARIES = $$(cat $(BUILD)/libraries $(BUILD)/iconv)
ICONV = $$(cat $(BUILD)/iconv)
ICONV_NAMES = $$(sed /-liconv/d $(BUILD)/iconv)
# A program with the checked reader in it gets this, so that it takes UTF-16 too.
UTF16 = -include common/io/utf16.hpp $(ICONV)
compile_paste = $(CLAIM) $@ && sh common/tools/make/compile.sh --pasted $* $< $@ $(CXX) $(FLAGS)
# A class is first tried without the judge's whole prelude, which takes longer to compile than all the rest.
compile_class = $(compile_paste) $(UTF16) -DKMP_QUICK_PRELUDE 2>/dev/null || { $(compile_paste) $(UTF16); }
source_of = $(wildcard problems/$1/main.cpp problems/*/judges/$1.cpp)
# A driver reads with the checked reader, whatever its solution uses.
READER := $(wildcard common/tools/classes/*.hpp common/io/*.hpp)
driver_of = $(foreach file,$(wildcard problems/*/drivers/$1.cpp),$(file) $(READER))

# Changes only when the compiler or its flags do. Everything depends on it, by way of $(BUILD)/iconv.
# Flags that are typed for a SRC hide those that the shell exports, so then only the compiler counts.
STAMP = $(BUILD)/flags
$(STAMP): export CURRENT = $(CXX) $(CPPFLAGS) $(CXXFLAGS) $(LDFLAGS)
$(STAMP): always
	$(if $(and $(FOR_A_SRC),$(TYPED_FLAGS)),grep -qsF -e "$$CXX " $@,echo "$$CURRENT" | cmp -s - $@) || \
	    { $(CLAIM) $@ && echo "$$CURRENT" >$@; }
.PHONY: always
$(BUILD)/iconv: $(STAMP)
	$(CLAIM) $@ && sh common/tools/make/find-iconv.sh $(CXX) $(CPPFLAGS) $(CXXFLAGS) $(LDFLAGS) >$@
# The tools and the tests wait for this check. Solutions need only C++98.
$(BUILD)/libraries: $(BUILD)/iconv
	$(CLAIM) $@ && sh common/tools/make/check-compiler.sh $(CXX) $(CPPFLAGS) $(CXXFLAGS) >$@

# Solutions: checked from the tree, short from their paste, and tuned from theirs.
.SECONDEXPANSION:
$(CHECK): common/tools/check/check.cpp $(BUILD)/iconv
	$(CLAIM) $@ $@.d && $(CXX) $(CPPFLAGS) $(CXXFLAGS) $(ICONV_NAMES) $(SANITIZERS) $(TRACK) -c $< -o $@
$(NAMES:%=$(OUT)/bin/%): $(OUT)/bin/%: $$(call source_of,$$*) $$(if $$(call driver_of,$$*),,$(CHECK)) $(BUILD)/iconv
	$(CLAIM) $@ $@.d && sh common/tools/make/compile.sh --checked $(CHECK) $* $< $@ $(CXX) $(FLAGS) $(TRACK) $(UTF16)
$(NAMES:%=$(OUT)/pasted/%): $(OUT)/pasted/%: $(BUILD)/judged/%.cpp $$(call driver_of,$$*) $(BUILD)/iconv
	$(if $(call driver_of,$*),$(compile_class),$(compile_paste))
$(TUNED_PROGRAMS): $(OUT)/fast/bin/%: $(BUILD)/fast/judged/%.cpp common/io/utf16.hpp $(BUILD)/iconv
	$(compile_paste) $(UTF16)
$(filter-out $(TUNED_PROGRAMS),$(NAMES:%=$(OUT)/fast/bin/%)): $(OUT)/fast/bin/%: $(OUT)/bin/%
	$(CLAIM) $@ && cp $< $@
# These copies of the pastes are make's own. Only make submit writes into the folders named submit.
$(NAMES:%=$(BUILD)/judged/%.cpp): $(BUILD)/judged/%.cpp: $(TOOLS)/submit always
	FAST=0 $< judged $* "" >/dev/null
$(TUNED_NAMES:%=$(BUILD)/fast/judged/%.cpp): $(BUILD)/fast/judged/%.cpp: $(TOOLS)/submit always
	FAST=1 $< fast/judged $* "" >/dev/null

# The lesson's complete program is the one block of C++ there that starts with an #include.
$(BUILD)/lesson.cpp: common/README.md
	$(CLAIM) $@ && awk '/^```/ { copy = 0 } last == "```cpp" && /^#include/ { copy = 1 } copy; { last = $$0 }' $< >$@
$(OUT)/lesson: $(BUILD)/lesson.cpp $(BUILD)/iconv
	$(call compile,$(SANITIZERS) $(LDFLAGS))

TOOL_SOURCES := $(basename $(notdir $(filter-out common/tools/check/%,$(wildcard common/tools/*/*.cpp))))
# Programs that do little work are built unoptimized, which halves the wait.
$(TOOL_SOURCES:%=$(TOOLS)/%): $$(wildcard common/tools/*/$$(@F).cpp) $(BUILD)/libraries
	$(call compile,-O0 $(LDFLAGS),$(LIBRARIES))
$(TOOLS)/example: tests/selftest/docs/example.cpp $(BUILD)/iconv
	$(call compile,-O0 -UNDEBUG -I common $(LDFLAGS))
# Stress starts the following thousands of times, and a static program starts sooner. Where none can
# be linked, as on macOS or with AddressSanitizer, the second try makes the usual kind.
static = $(call $1,$2 -static) 2>/dev/null || { $(call $1,$2); }
# These two are measured, so a sanitizer must not add to them.
$(TOOLS)/launch $(TOOLS)/misbehave: $$(wildcard tests/*/*/$$(@F).cpp) $(BUILD)/iconv
	$(call static,compile,-O0 $(LDFLAGS) -fno-sanitize=all)
$(NAIVE): $(BUILD)/naive/%: problems/%/naive.cpp $(BUILD)/iconv
	$(call static,compile,-O0 $(LDFLAGS))

include tests/rules.mk
# A .d file may name a source that has moved since. Then its program is built again.
%.cpp: ;
# Only the .d files of these are read, since another one in the folder may be the user's.
TRACKED = $(NAMES:%=$(OUT)/bin/%) $(CHECK) $(NAIVE) $(OUT)/lesson \
    $(addprefix $(TOOLS)/,$(TOOL_SOURCES) example launch misbehave) \
    $(foreach folder,$(sort $(BUILD) $(OUT)),$(call objects,$(folder),tests/*/*.cpp tests/*/*/*.cpp) \
        $(folder)/objects/wrong.o $(UNITS:%=$(folder)/objects/gathered/%.o))
-include $(wildcard $(addsuffix .d,$(wildcard $(TRACKED))))
