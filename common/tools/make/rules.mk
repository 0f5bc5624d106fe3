# How each file under build/ is made. Solutions are found by where they lie, so adding one needs no
# edit here. V=1 shows the commands.
$(V).SILENT:
.SUFFIXES:
.DELETE_ON_ERROR:

SANITIZERS = $(if $(filter 1,$(SAN)),-g -fsanitize=address -fsanitize=undefined -fno-sanitize-recover=all)
OUT = $(BUILD)$(if $(SANITIZERS),/san)
TUNED = $(if $(filter 1,$(FAST)),/fast)
JOBS := $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)

FLAG_NAMES = CPPFLAGS CXXFLAGS LDFLAGS
# A learner's file does not get these; see tests/judge/languages/environment.hpp.
SHELL_FLAGS := $(foreach name,$(FLAG_NAMES),$(if $(call from_the_shell,$(name)),$($(name))))
TYPED_FLAGS := $(strip $(foreach name,$(FLAG_NAMES),$(if $(call typed,$(name)),$($(name)))))
TYPED_CXX := $(if $(call typed,CXX),$(CXX))
FOR_A_SRC := $(if $(SRC),$(FOR_A_SRC)$(filter run start judge stress submit,$(MAKECMDGOALS)))
ifeq ($(FOR_A_SRC),)
FLAGS = $(CPPFLAGS) $(CXXFLAGS) $(SANITIZERS) $(LDFLAGS)
else
# The flags that are typed beside a SRC are added to the judge's, and the tools do not get them.
FLAGS = $(USUAL_CXXFLAGS) $(SANITIZERS) $(TYPED_FLAGS)
$(foreach name,$(FLAG_NAMES),$(if $(call typed,$(name)),$(eval override $(name) = $(USUAL_$(name)))))
endif
export BUILD OUT CXX FLAGS SHELL_FLAGS TYPED_FLAGS TYPED_CXX FOR_A_SRC SAN FAST PREFIX VERSION JOBS
unexport RELAXED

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
# The slowest file to compile comes first, so that the other cores can do the rest meanwhile.
RUNNER = $(BUILD)/objects/judge/main.o $(TOOLS)/judge $(TOOLS)/launch $(OUT)/run-wrong
DOCTEST = $(BUILD)/include/usable
TEST_PROGRAMS = $(TOOLS)/suite $(TOOLS)/launch $(OUT)/unit-tests $(if $(P),,$(OUT)/lesson $(or $(if $(TUNED),$(TUNED_PROGRAMS)),$(NAMES:%=$(OUT)/pasted/%) $(PROBLEMS:%=$(OUT)/bin/%)))
PROGRAM_TESTS = $(OUT)/program-tests $(TOOLS)/suite $(TOOLS)/launch $(OUT)/run-wrong $(NAMES:%=$(OUT)/pasted/%) \
    $(addprefix $(OUT)/bin/,$(PROBLEMS) spoj-nhay cses-1112 codeforces-471d atcoder-abc430-e)
SELFTEST_PROGRAMS = $(OUT)/selftest $(RUNNER) $(PROGRAM_TESTS) $(NAIVE) $(BUILD)/lesson.cpp \
    $(addprefix $(TOOLS)/,solutions start submit pastes trace misbehave example)

# Every recipe starts with this. It makes the file's folder, and refuses if the file is the user's.
CLAIM = sh common/tools/make/build-folder.sh claim
# This runs a command that writes many files into one folder.
FILL = sh common/tools/make/build-folder.sh fill
TRACK = -MMD -MP -MF $@.d -MT $@
# The standard comes last, so that one in CXXFLAGS is for the solutions alone. A doctest
# that was fetched comes first, so that it hides one that is too old.
compile = $(CLAIM) $@ $@.d && $(CXX) -I $(BUILD)/include $(CPPFLAGS) $(CXXFLAGS) $1 -std=c++17 $(TRACK) $< -o $@ $2
link = $(CLAIM) $@ && $(CXX) $(filter %.o,$^) $(CXXFLAGS) $1 $(LDFLAGS) $(LIBRARIES) -pthread -o $@
LIBRARIES = $$(cat $(BUILD)/libraries) $(ICONV)
ICONV := $(if $(filter Darwin,$(shell uname)),-liconv)
# A program with the checked reader in it gets this, so that it takes UTF-16 too.
UTF16 = -include common/io/utf16.hpp
compile_paste = $(CLAIM) $@ && sh common/tools/make/compile.sh --pasted $* $< $@ $(CXX) $(FLAGS) $(ICONV)
source_of = $(wildcard problems/$1/main.cpp problems/*/judges/$1.cpp)
# A driver reads with the checked reader, whatever its solution uses.
driver_of = $(foreach file,$(wildcard problems/*/drivers/$1.cpp),$(file) $(wildcard common/tools/classes/*.hpp common/io/*.hpp))

# Changes only when the compiler or its flags do, and everything depends on it. Flags that are typed
# for a SRC hide those that the shell exports, so then only the compiler counts.
STAMP = $(BUILD)/flags
$(STAMP): export CURRENT = $(CXX) $(CPPFLAGS) $(CXXFLAGS) $(LDFLAGS)
$(STAMP): always
	$(if $(and $(FOR_A_SRC),$(TYPED_FLAGS)),grep -qsF -e "$$CXX " $@,echo "$$CURRENT" | cmp -s - $@) || \
	    { $(CLAIM) $@ && echo "$$CURRENT" >$@; }
.PHONY: always
# The tools and the tests wait for this check. Solutions need only C++98.
$(BUILD)/libraries: $(STAMP)
	$(CLAIM) $@ && sh common/tools/make/check-compiler.sh $(CXX) $(CPPFLAGS) $(CXXFLAGS) >$@

# Solutions: checked from the tree, short from their paste, and tuned from theirs. A class is first
# tried without the judge's whole prelude, which takes longer to compile than all the rest.
.SECONDEXPANSION:
$(CHECK): common/tools/check/check.cpp $(STAMP)
	$(CLAIM) $@ $@.d && $(CXX) $(CPPFLAGS) $(CXXFLAGS) $(SANITIZERS) $(TRACK) $(UTF16) -c $< -o $@
$(NAMES:%=$(OUT)/bin/%): $(OUT)/bin/%: $$(call source_of,$$*) $$(if $$(call driver_of,$$*),,$(CHECK)) $(STAMP)
	$(CLAIM) $@ $@.d && sh common/tools/make/compile.sh --checked $(CHECK) $* $< $@ $(CXX) $(FLAGS) $(TRACK) $(UTF16) $(ICONV)
$(NAMES:%=$(OUT)/pasted/%): $(OUT)/pasted/%: $(BUILD)/judged/%.cpp $$(call driver_of,$$*) $(STAMP)
	$(if $(call driver_of,$*),$(compile_paste) $(UTF16) -DKMP_QUICK_PRELUDE 2>/dev/null || { $(compile_paste) $(UTF16); },$(compile_paste))
$(TUNED_PROGRAMS): $(OUT)/fast/bin/%: $(BUILD)/fast/judged/%.cpp common/io/utf16.hpp $(STAMP)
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
$(OUT)/lesson: $(BUILD)/lesson.cpp $(STAMP)
	$(call compile,$(SANITIZERS) $(LDFLAGS))

TOOL_SOURCES := $(basename $(notdir $(filter-out common/tools/check/%,$(wildcard common/tools/*/*.cpp))))
# Programs that do little work are built unoptimized, which halves the wait.
$(TOOL_SOURCES:%=$(TOOLS)/%): $$(wildcard common/tools/*/$$(@F).cpp) $(BUILD)/libraries
	$(call compile,-O0 $(LDFLAGS),$(LIBRARIES))
$(TOOLS)/example: tests/selftest/docs/example.cpp $(STAMP)
	$(call compile,-O0 -UNDEBUG -I common $(LDFLAGS))
# Stress starts the following thousands of times, and a static program starts sooner. Where none can
# be linked, as on macOS or with AddressSanitizer, the second try makes the usual kind.
static = $(call $1,$2 -static) 2>/dev/null || { $(call $1,$2); }
# These two are measured, so a sanitizer must not add to them.
$(TOOLS)/launch $(TOOLS)/misbehave: $$(wildcard tests/judge/system/$$(@F).cpp tests/selftest/support/$$(@F).cpp) $(STAMP)
	$(call static,compile,-O0 $(LDFLAGS) -fno-sanitize=all)
$(NAIVE): $(BUILD)/naive/%: problems/%/naive.cpp $(STAMP)
	$(call static,compile,-O0 $(LDFLAGS))

include tests/rules.mk
# A .d file may name a source that has moved since. Then its program is built again.
%.cpp: ;
# Only the .d files of these are read, since another one in the folder may be the user's.
TRACKED = $(NAMES:%=$(OUT)/bin/%) $(CHECK) $(SELFTEST_OBJECTS) $(NAIVE) $(OUT)/lesson $(addprefix $(TOOLS)/,$(TOOL_SOURCES) example launch misbehave) \
    $(foreach folder,$(sort $(BUILD) $(OUT)),$(folder)/objects/wrong.o \
        $(call objects,$(folder),tests/*/*.cpp tests/*/*/*.cpp))
-include $(wildcard $(addsuffix .d,$(wildcard $(TRACKED))))
