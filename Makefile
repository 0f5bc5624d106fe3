# `make help` lists the commands. This file keeps to GNU make 3.81. In common/tools/make, rules.mk
# builds each file, variables.mk takes what users type, and elsewhere.mk serves make -f.
ifneq ($(filter %/Makefile,$(MAKEFILE_LIST)),)
OUR_FOLDER := $(MAKEFILE_LIST:%/Makefile=%)
include $(subst $() ,\ ,$(OUR_FOLDER))/common/tools/make/elsewhere.mk
else

USUAL_CXXFLAGS = -O2 -Wall -Wextra
CXXFLAGS ?= $(USUAL_CXXFLAGS)
PREFIX ?= /usr/local
BUILD = build
VERSION = 1.0.0

COMMANDS = all run test start judge stress submit pastes trace list help selftest program-tests bench fuzz lint \
    portability install dist clean
.PHONY: $(COMMANDS)
all:
include common/tools/make/variables.mk
include common/tools/make/rules.mk

# Builds the files named after it, on every core unless the user chose -j.
BUILD_ALL = sh common/tools/make/waiting.sh "Building for make $@ (slow only the first time)" </dev/null >&2 \
    $(MAKE) --no-print-directory -s $(if $(findstring -j,$(MFLAGS)),,-j$(JOBS))
# Stands before a program of ours. Under make -f, it starts that program in the user's folder.
THERE = $(if $(value KMP_MAKEFILE),cd "$$KMP_USERS_FOLDER" && export KMP_ROOT="$${KMP_MAKEFILE%Makefile}" && $(if $(filter /%,$(BUILD)),,"$$KMP_ROOT"))
# Checks the command's variables, and puts the programs of ours that it runs into $$needs.
NEEDS = $(BUILD_ALL) $(TOOLS)/solutions && needs=$$($(TOOLS)/solutions $@)

all: ## [FAST=1]: Build every solution into build/bin, or tuned into build/fast/bin
	+$(BUILD_ALL) $(NAMES:%=$(BIN)/%)
	echo "Built $(words $(NAMES)) programs in $(BIN).$(if $(TUNED), Only a problem with a fast.cpp is tuned.)"

run: ## [P=name] [SRC=mine.cpp] [IN=file] [FAST=1]: Run our solution, or yours, on standard input or a file
	$(if $(CMD),$(error make run takes no CMD; run your command yourself))
	$(if $(IN),cd "$${KMP_USERS_FOLDER:-.}" && test -e "$$IN" || { echo "error: cannot read $$IN (looked in $$PWD)" >&2; exit 1; })
	+$(NEEDS) && $(BUILD_ALL) $(if $(SRC),$(RUNNER) && $(THERE)$(TOOLS)/judge run,$$needs && $(THERE)$$needs) $(if $(IN),<"$$IN")

test: ## [P=name] [FAST=1] [SAN=1]: Run the unit tests, then judge the solutions
	$(if $(SRC)$(CMD),$(error make test takes no SRC or CMD; use make judge P=... SRC=...))
	+$(if $(P),$(NEEDS))
	+$(BUILD_ALL) $(TEST_PROGRAMS) && needs=$$($(TOOLS)/suite --needs) && $(BUILD_ALL) $$needs
	$(THERE)$(TOOLS)/suite

start: ## [P=name SRC=mine.cpp]: List the steps of study, or write a file to begin with, in C, C++, Java or Python
	+$(BUILD_ALL) $(TOOLS)/start
	$(THERE)$(TOOLS)/start "$$P" "$$SRC"

judge: ## [P=name] [SRC=mine.cpp | CMD='ruby mine.rb'] [DATA=folder | DATA=one.in] [CHECKER=check.py] [TIME=seconds] [MEMORY=MB] [STD=c++17] [PYTHON=pypy3] [FAST=1] [SAN=1]: Give each case a verdict; SRC is C, C++, Java or Python; without P, give DATA
	+$(NEEDS) && $(BUILD_ALL) $(RUNNER) $$needs
	$(THERE)$(TOOLS)/judge judge

stress: ## [P=name] [SRC=mine.cpp | CMD='ruby mine.rb'] [BRUTE=brute.py GEN=gen.py] [CHECKER=check.py] [TIME=seconds] [MEMORY=MB] [SEED=n] [STD=c++17] [PYTHON=pypy3] [FAST=1] [SAN=1]: Find a small input that fails; without P, give BRUTE and GEN
	+$(NEEDS) && $(BUILD_ALL) $(RUNNER) $(if $(GEN),,$(NAIVE)) $$needs
	$(THERE)$(TOOLS)/judge stress

submit: ## [P=name] [SRC=mine.cpp] [FAST=1]: Write pastes: single files that are ready for a judge
	+$(BUILD_ALL) $(TOOLS)/submit
	$(THERE)$(TOOLS)/submit $(if $(TUNED),fast/)submit "$$P" "$$SRC"

pastes: ## Refresh problems/*/submit and the table of judges
	+$(BUILD_ALL) $(TOOLS)/pastes
	$(TOOLS)/pastes

trace: $(TOOLS)/trace ## TEXT=... PATTERN=...: Show each step of a search
	$< "$$TEXT" "$$PATTERN"

list: $(TOOLS)/solutions ## List the names that P takes, with limits and addresses
	$<

help: ## Show this list
	awk -F ':.*## ' '/^[a-z]+:.*## / { if (sub(/: /, "\n    ", $$2) == 0) $$2 = "\n    " $$2; print "make", $$1, $$2 }' Makefile
	printf 'Any of them takes BUILD=folder, to write there and not in build/.\nUse it if this folder is read-only.\n'

selftest: ## [SLOW=1] [SAN=1]: Test our own tools and tests, the built programs and the docs; SLOW=1 adds the slowest tests
	+$(BUILD_ALL) $(SELFTEST_PROGRAMS)
	$(TOOLS)/suite $(OUT)/selftest $(OUT)/program-tests

program-tests: ## [SAN=1]: Run only the part of make selftest that tests the built programs and the cases
	+$(BUILD_ALL) $(PROGRAM_TESTS)
	$(TOOLS)/suite $(OUT)/program-tests

bench: ## [SEED=n] [ENGLISH=file]: Time the search and the programs against their peers
	+$(BUILD_ALL) $(PROBLEMS:%=$(OUT)/pasted/%) $(TUNED_PROGRAMS) $(TOOLS)/time-programs
	$(FILL) $(BUILD)/bench sh tests/bench/run.sh

fuzz: ## [SECONDS_EACH=n] [SEED=n]: Fuzz the reader and kmp::fast; needs clang
	$(FILL) $(BUILD)/fuzz sh tests/fuzz/run.sh

lint: $(DOCTEST) $(GATHERED) $(BUILD)/wrong.cpp ## [ANALYZER=0]: Run the formatter, the linters and the type checkers
	$(FILL) $(BUILD)/lint $(FILL) $(BUILD)/node env GATHERED="$(GATHERED)" sh .ci/lint.sh

portability: ## Compile and judge the pastes with other compilers and processors
	+$(BUILD_ALL) $(RUNNER) $(NAMES:%=$(BUILD)/judged/%.cpp) $(TUNED_NAMES:%=$(BUILD)/fast/judged/%.cpp)
	$(FILL) $(BUILD)/portability sh tests/portability.sh $(NAMES:%=% 0) $(TUNED_NAMES:%=% 1)

install: ## [PREFIX=/usr/local] [DESTDIR=]: Install the headers and the tuned programs
	+$(BUILD_ALL) $(PROBLEMS:%=$(OUT)/fast/bin/%)
	sh common/tools/make/install.sh $(PROBLEMS:%=$(OUT)/fast/bin/%)

dist: ## Write a source archive into build/
	$(CLAIM) $(BUILD)/kmp-$(VERSION).tar.gz && sh common/tools/make/dist.sh

clean: ## Remove build/. With BUILD=, remove only the files that make wrote there
	sh common/tools/make/build-folder.sh clean

endif
