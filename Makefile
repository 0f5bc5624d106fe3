# `make help` lists the commands. This file keeps to GNU make 3.81; the rules that build each file
# are in common/tools/rules.mk.
CXXFLAGS ?= -O2 -Wall -Wextra
PREFIX ?= /usr/local
BUILD = build
VERSION = 1.0.0

# What users type reaches the tools through the environment, and neither make nor a shell expands it.
$(foreach name,P SRC IN DATA SEED TEXT PATTERN ENGLISH DESTDIR,\
    $(eval override $(name) := $$(value $(name)))$(eval export $(name)))

# A slip here would quietly judge our solution in place of the user's.
$(foreach name,p src in data seed san text pattern,$(if $(findstring command,$(origin $(name))),\
    $(error write the names of variables in capitals, not $(name)=)))
$(if $(filter-out 0 1,$(SAN)),$(error SAN is 1 or 0))
NO_SRC = $(if $(SRC),$(error make $@ takes no SRC; use make judge P=... SRC=... [DATA=file.in]))

.PHONY: all run test judge stress submit trace list help bench fuzz lint portability install dist clean
all:
include common/tools/rules.mk

NAME = name=$$($(TOOLS)/solutions "$$P")
RUNNER = $(TOOLS)/judge $(TOOLS)/launch
# Builds on every core, unless the user chose -j, and leaves standard input and output alone.
IN_PARALLEL = --no-print-directory -s $(if $(findstring -j,$(MFLAGS)),,-j$(JOBS)) </dev/null >&2

all: ## Build every problem and edition into build/bin
	$(MAKE) $(IN_PARALLEL) $(NAMES:%=$(OUT)/bin/%)
	echo "Built $(words $(NAMES)) programs in $(OUT)/bin."

run: $(TOOLS)/solutions ## P=name [IN=file]: Run one solution on standard input or a file
	$(NO_SRC)
	$(NAME) && $(MAKE) $(IN_PARALLEL) $(OUT)/bin/$$name && $(OUT)/bin/$$name $(if $(IN),<"$$IN")

test: $(if $(P),$(TOOLS)/solutions) ## [P=name] [SAN=1]: Run the unit tests, then judge the solutions
	$(NO_SRC)$(if $(P),$(NAME))
	test -x $(OUT)/unit/all || echo "Building the tests, which takes a minute the first time." >&2
	$(MAKE) $(IN_PARALLEL) $(TEST_PROGRAMS)
	$(TOOLS)/judge test

judge: $(TOOLS)/solutions ## P=name [SRC=mine.cpp] [DATA=folder] [SAN=1]: Give each case a verdict
	$(NAME) && $(MAKE) $(IN_PARALLEL) $(RUNNER) $(if $(SRC),,$(OUT)/pasted/$$name) \
	    $(if $(DATA),,$(BUILD)/cases/$$name.made)
	$(TOOLS)/judge judge

stress: $(TOOLS)/solutions ## P=name [SRC=mine.cpp] [SEED=n] [SAN=1]: Find a failing input and shrink it
	$(NAME) && $(MAKE) $(IN_PARALLEL) $(RUNNER) $(NAIVE) $(if $(SRC),,$(OUT)/pasted/$$name)
	$(TOOLS)/judge stress

submit: $(TOOLS)/submit ## [P=name] [SRC=mine.cpp]: Write single files to paste into a judge
	$< $(BUILD)/submit "$$P" "$$SRC"

trace: $(TOOLS)/trace ## TEXT=... PATTERN=...: Show each step of a search
	$< "$$TEXT" "$$PATTERN"

list: $(TOOLS)/solutions ## List the names that P takes, with limits and addresses
	$<

help: ## Show this list
	awk -F ':.*## ' '/^[a-z]+:.*## / { if (sub(/: /, "\n    ", $$2) == 0) $$2 = "\n    " $$2; print "make", $$1, $$2 }' Makefile

bench: ## [SEED=n] [ENGLISH=file]: Time the search and the programs against their peers
	$(MAKE) $(IN_PARALLEL) $(PROBLEMS:%=$(OUT)/bin/%) $(PROBLEMS:%=$(BUILD)/cases/%.made)
	sh tests/bench/run.sh

fuzz: ## [SECONDS_EACH=n] [SEED=n]: Fuzz the reader and kmp::fast; needs clang
	sh tests/fuzz/run.sh

lint: $(DOCTEST) ## Run the formatter, the linters and the type checkers
	sh .ci/lint.sh

portability: ## Compile and judge the single files with other compilers and processors
	$(MAKE) $(IN_PARALLEL) $(RUNNER) $(NAMES:%=$(BUILD)/submit/%.cpp) $(NAMES:%=$(BUILD)/cases/%.made)
	sh tests/portability.sh $(NAMES)

install: $(PROBLEMS:%=$(OUT)/bin/%) ## [PREFIX=/usr/local] [DESTDIR=]: Install the headers and the four programs
	sh common/tools/install.sh $^

dist: ## Write a source archive into build/
	sh common/tools/dist.sh

clean: ## Remove build/
	rm -rf "$$BUILD"
