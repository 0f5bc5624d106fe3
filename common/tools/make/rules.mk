# How each file under build/ is made. Solutions are found by where they lie, so adding one needs no
# edit here. V=1 shows the commands.
$(V).SILENT:
.SUFFIXES:

# make cannot work with some names, such as a Mac and Windows give to a copy.
ODD_NAME := $(shell ls -d problems/*/main.cpp problems/*/judges/*.cpp common/*.hpp common/*/*.hpp \
    common/tools/*/*.cpp tests/*/*.cpp tests/*/*/*.cpp | grep '[ ():;=%&]' | head -n 1)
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

# Call it before a file is written. It makes the file's folder, and refuses if the file is the user's.
CLAIM = sh common/tools/make/build-folder.sh claim
# This runs a command that writes many files into one folder.
FILL = sh common/tools/make/build-folder.sh fill
# make would go by dates. So each rule depends on STAMP, which makes it run every time. Its recipe is
# $(call update,COMMAND), which goes by contents. The command writes to NEW.
update = sh common/tools/make/update.sh $@ '$^' '$(subst ','\'',$1)'
NEW = "$$new"
# After a first -include, g++ takes no precompiled header, which could be an old one.
TRACK = -include /dev/null -MMD -MF $(NEW).d -MT built
# The standard comes last, so that one in CXXFLAGS is for the solutions alone. A doctest
# that was fetched comes first, so that it hides one that is too old.
compile = $(CXX) -I $(BUILD)/include $(CPPFLAGS) $(CXXFLAGS) $(ICONV_NAMES) $1 -std=c++17 $(TRACK) $< -o $(NEW) $2
link = $(CXX) $(filter %.o,$^) $(CXXFLAGS) $1 $(LDFLAGS) $(LIBRARIES) -pthread -o $(NEW)
# conda exports _FORTIFY_SOURCE, which gives warnings without optimization.
UNOPTIMIZED = -O0 -Wp,-U_FORTIFY_SOURCE
LIBRARIES = $$(cat $(BUILD)/libraries $(BUILD)/iconv)
ICONV = $$(cat $(BUILD)/iconv)
ICONV_NAMES = $$(sed /-liconv/d $(BUILD)/iconv)
# A program with the checked reader in it gets this, so that it takes UTF-16 too.
UTF16 = -include common/io/utf16.hpp $(ICONV)
compile_solution = sh common/tools/make/compile.sh $1 $* $< $(NEW) $(CXX) $(FLAGS) $(TRACK)
compile_paste = $(call compile_solution,--pasted)
# A class is first tried without the judge's whole prelude, which takes longer to compile than all the rest.
compile_class = $(compile_paste) $(UTF16) -DKMP_QUICK_PRELUDE 2>/dev/null || $(compile_paste) $(UTF16)
source_of = $(wildcard problems/$1/main.cpp problems/*/judges/$1.cpp)
driver_of = $(wildcard problems/*/drivers/$1.cpp)
# The compiler does not list what attach.cpp includes, or a header that it finds by a bare name.
UNLISTED := $(wildcard common/*.hpp common/*/*.hpp common/tools/check/attach.cpp common/tools/include/*/*.h)

# It holds a checksum of the rules and of the compiler's version, the compiler, and its flags. Flags that
# are typed for a SRC hide those that the shell exports, so then they are not compared.
STAMP = $(BUILD)/flags
.PHONY: $(STAMP)
RULES := $(wildcard common/tools/make/*.mk common/tools/make/*.sh) tests/rules.mk
$(STAMP): export ALL_FLAGS = $(CPPFLAGS) $(CXXFLAGS) $(LDFLAGS)
$(STAMP):
	start="$$($(CXX) --version 2>&1 | cat - $(RULES) | cksum) $$CXX "; \
	$(if $(and $(FOR_A_SRC),$(TYPED_FLAGS)),grep -qsF -e "$$start" $@,echo "$$start$$ALL_FLAGS" | cmp -s - $@) || \
	    { $(CLAIM) $@ && echo "$$start$$ALL_FLAGS" >$@.$$$$ && mv -f $@.$$$$ $@; }
$(BUILD)/iconv: $(STAMP)
	$(call update,sh common/tools/make/find-iconv.sh $(CXX) $(CPPFLAGS) $(CXXFLAGS) $(LDFLAGS) >$(NEW))
$(BUILD)/libraries: $(STAMP)
	$(call update,sh common/tools/make/check-compiler.sh $(CXX) $(CPPFLAGS) $(CXXFLAGS) >$(NEW))
# The tools and the tests wait for that check. Solutions need only C++98.
COMPILER = $(STAMP) $(BUILD)/iconv
NEW_COMPILER = $(COMPILER) $(BUILD)/libraries

# Solutions: checked from the tree, short from their paste, and tuned from theirs.
.SECONDEXPANSION:
$(CHECK): common/tools/check/check.cpp $(COMPILER)
	$(call update,$(CXX) $(CPPFLAGS) $(CXXFLAGS) $(ICONV_NAMES) $(SANITIZERS) $(TRACK) -c $< -o $(NEW))
$(NAMES:%=$(OUT)/bin/%): $(OUT)/bin/%: $$(call source_of,$$*) $$(or $$(call driver_of,$$*),$(CHECK)) $(UNLISTED) $(COMPILER)
	$(call update,$(call compile_solution,--checked $(CHECK)) $(UTF16))
$(NAMES:%=$(OUT)/pasted/%): $(OUT)/pasted/%: $(BUILD)/judged/%.cpp $$(call driver_of,$$*) $(COMPILER)
	$(call update,$(if $(call driver_of,$*),$(compile_class),$(compile_paste)))
$(TUNED_PROGRAMS): $(OUT)/fast/bin/%: $(BUILD)/fast/judged/%.cpp $(COMPILER)
	$(call update,$(compile_paste) $(UTF16))
$(filter-out $(TUNED_PROGRAMS),$(NAMES:%=$(OUT)/fast/bin/%)): $(OUT)/fast/bin/%: $(OUT)/bin/% $(STAMP)
	$(call update,cp $< $(NEW))
# These copies of the pastes are make's own. Only make submit writes into the folders named submit.
$(NAMES:%=$(BUILD)/judged/%.cpp): $(BUILD)/judged/%.cpp: $(TOOLS)/submit $(STAMP)
	FAST=0 $< judged $* "" >/dev/null
$(TUNED_NAMES:%=$(BUILD)/fast/judged/%.cpp): $(BUILD)/fast/judged/%.cpp: $(TOOLS)/submit $(STAMP)
	FAST=1 $< fast/judged $* "" >/dev/null

# The lesson's complete program is the one block of C++ there that starts with an #include.
$(BUILD)/lesson.cpp: common/README.md $(STAMP)
	$(call update,awk '/^```/ { copy = 0 } last == "```cpp" && /^#include/ { copy = 1 } copy; { last = $$0 }' $< >$(NEW))
$(OUT)/lesson: $(BUILD)/lesson.cpp $(COMPILER)
	$(call update,$(call compile,$(SANITIZERS) $(LDFLAGS)))

TOOL_SOURCES := $(basename $(notdir $(filter-out common/tools/check/%,$(wildcard common/tools/*/*.cpp))))
# Programs that do little work are built unoptimized, which halves the wait.
$(TOOL_SOURCES:%=$(TOOLS)/%): $$(wildcard common/tools/*/$$(@F).cpp) $(NEW_COMPILER)
	$(call update,$(call compile,$(UNOPTIMIZED) $(LDFLAGS),$(LIBRARIES)))
$(TOOLS)/example: tests/selftest/docs/example.cpp $(COMPILER)
	$(call update,$(call compile,$(UNOPTIMIZED) -UNDEBUG -I common $(LDFLAGS)))
# Stress starts the following thousands of times, and a static program starts sooner. Where none can
# be linked, as on macOS or with AddressSanitizer, the second try makes the usual kind.
static = $(call $1,$2 -static) 2>/dev/null || $(call $1,$2)
# These two are measured, so a sanitizer must not add to them.
$(TOOLS)/launch $(TOOLS)/misbehave: $$(wildcard tests/*/*/$$(@F).cpp) $(COMPILER)
	$(call update,$(call static,compile,$(UNOPTIMIZED) $(LDFLAGS) -fno-sanitize=all))
$(NAIVE): $(BUILD)/naive/%: problems/%/naive.cpp $(COMPILER)
	$(call update,$(call static,compile,$(UNOPTIMIZED) $(LDFLAGS)))

include tests/rules.mk
