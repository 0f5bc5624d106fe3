# What you can type after make. `make help` prints the lines that start with ##. They also decide which
# variables a command takes: each NAME= in its lines, and no others of ours.
# $(call build,FILES) builds files, and $(call execute,PROGRAM) runs one. The end of this file has the rest.

## make test [P=name] [FAST=1] [SAN=1]
##     Run the unit tests, then judge the solutions
test:
	$(if $(P),$(check_the_variables))
	$(call build,what-test-needs)
	$(call execute,$(TOOLS)/suite)

## make run [P=name] [SRC=mine.cpp] [IN=file] [MEMORY=MB] [STD=c++17] [PYTHON=pypy3] [FAST=1] [SAN=1]
##     Run our solution, or yours, on standard input or a file
run:
	$(check_the_variables)
	$(call build,$(if $(SRC),$(RUNNER),$(ask_for_our_programs)))
	$(call execute,$(if $(SRC),$(TOOLS)/judge run,$(ask_for_our_programs))) $(if $(IN),<"$$IN")

## make judge [P=name] [SRC=mine.cpp | CMD='ruby mine.rb'] [DATA=folder | DATA=one.in]
##            [CHECKER=check.py] [TIME=seconds] [MEMORY=MB] [STD=c++17] [PYTHON=pypy3] [FAST=1] [SAN=1]
##     Give each case a verdict; SRC is C, C++, Java or Python; without P, give DATA
judge:
	$(check_the_variables)
	$(call build,$(RUNNER) $(ask_for_our_programs))
	$(call execute,$(TOOLS)/judge judge)

## make stress [P=name] [SRC=mine.cpp | CMD='ruby mine.rb'] [BRUTE=brute.py GEN=gen.py] [SEED=n]
##             [CHECKER=check.py] [TIME=seconds] [MEMORY=MB] [STD=c++17] [PYTHON=pypy3] [FAST=1] [SAN=1]
##     Find a small input that fails; without P, give BRUTE and GEN
stress:
	$(check_the_variables)
	$(call build,$(RUNNER) $(if $(GEN),,$(NAIVE)) $(ask_for_our_programs))
	$(call execute,$(TOOLS)/judge stress)

## make start [P=name SRC=mine.cpp] [STD=c++17] [PYTHON=pypy3] [FAST=1] [SAN=1]
##     List the steps of study, or write a file to begin with, in C, C++, Java or Python
start:
	$(call build,$(TOOLS)/start)
	$(call execute,$(TOOLS)/start "$$P" "$$SRC")

## make submit [P=name] [SRC=mine.cpp] [FAST=1]
##     Write pastes: single files that are ready for a judge
submit:
	$(call build,$(TOOLS)/submit)
	$(call execute,$(TOOLS)/submit $(if $(TUNED),fast/)submit "$$P" "$$SRC")

## make trace TEXT=... PATTERN=...
##     Show each step of a search
trace:
	$(call build,$(TOOLS)/trace)
	$(TOOLS)/trace "$$TEXT" "$$PATTERN"

## make list
##     List the names that P takes, with limits and addresses
list:
	$(call build,$(TOOLS)/solutions)
	$(TOOLS)/solutions

## make all [FAST=1] [SAN=1]
##     Build every solution into build/bin, or tuned into build/fast/bin. Plain make does this too
all:
	$(call build,$(NAMES:%=$(BIN)/%))
	echo "Built $(words $(NAMES)) programs in $(BIN).$(if $(TUNED), Only a problem with a fast.cpp is tuned.)"

## make install [PREFIX=/usr/local] [DESTDIR=folder]
##     Install the headers and the tuned programs
install:
	$(call build,$(PROBLEMS:%=$(OUT)/fast/bin/%))
	sh common/tools/make/install.sh $(PROBLEMS:%=$(OUT)/fast/bin/%)

## make clean
##     Remove build/, or only the files that make wrote into another build folder
clean:
	sh common/tools/make/build-folder.sh clean

## make help
##     Show this list
help:
	sh common/tools/make/help.sh

# The rest is in common/tools/make, and keeps to GNU make 3.81.
ifeq ($(filter %/Makefile,$(MAKEFILE_LIST)),)
include common/tools/make/text.mk        # keeps what you typed as plain text
include common/tools/make/variables.mk   # refuses a slip, and sorts out the compiler's flags
include common/tools/make/steps.mk       # the steps of the recipes above
include common/tools/make/rules.mk       # how each file is built
include common/tools/make/maintainers.mk # more commands, for those who change the project
else # make -f, from your own folder
OUR_FOLDER := $(MAKEFILE_LIST:%/Makefile=%)
OUR_PARTS := $(subst $() ,\ ,$(OUR_FOLDER))/common/tools/make
include $(OUR_PARTS)/text.mk $(OUR_PARTS)/elsewhere.mk
endif
