# What the user gave is used, or refused. A slip would quietly judge our solution in place of theirs.

COMMANDS = test run judge stress start submit trace list all install clean help \
    pastes selftest program-tests bench fuzz lint portability dist
.PHONY: $(COMMANDS)
.DEFAULT_GOAL = all
GOALS := $(filter $(COMMANDS),$(or $(MAKECMDGOALS),all))
TAKEN := $(if $(GOALS),$(shell sh common/tools/make/help.sh $(GOALS)))
with_a_value = $(strip $(foreach name,$1,$(if $(value $(name)),$(name))))

# Only the make that the user started looks for slips.
ifeq ($(MAKELEVEL)$(if $(GOALS),,none),0)
IT_TAKES = It takes these, in capitals: $(addsuffix =,$(sort $(TAKEN) BUILD))
$(foreach name,$(call with_a_value,$(filter-out $(TAKEN) $(OF_EVERY_COMMAND),$(TYPED))),\
    $(error make $(GOALS) does not take $(name)=. $(IT_TAKES)))
$(foreach name,$(call with_a_value,$(if $(filter SRC,$(TAKEN)),$(filter CC CFLAGS LDLIBS,$(TYPED)))),\
    $(error make $(GOALS) does not take $(name)=. Use CXX=, CXXFLAGS= and LDFLAGS=, also for C))
ifneq ($(filter P,$(TAKEN)),)
$(foreach word,$(filter-out $(COMMANDS),$(MAKECMDGOALS)),\
    $(error "$(word)" needs a name and = right before it. $(IT_TAKES)))
endif
endif

# An exported variable counts as typed if the command takes it. Any other is another program's. So is
# a limit that is no plain number: GNU time keeps its format in TIME.
is_ours = $(if $(filter TIME MEMORY,$1),$(shell printenv $1 | grep -xE '[0-9]*[.]?[0-9]+'),yes)
OUR_EXPORTS := $(foreach name,$(call with_a_value,$(filter $(TAKEN),$(EXPORTED))),$(if $(call is_ours,$(name)),$(name)))
$(foreach name,$(sort $(OUR_EXPORTS)),$(shell printf >&2 \
    'note: $(name)=%s comes from your environment. To leave it out, write $(name)= after make\n' "$$$(name)"))
$(foreach name,$(if $(GOALS),$(filter-out $(OUR_EXPORTS),$(filter $(TEXTS) $(PATHS),$(EXPORTED)))),\
    $(eval override $(name) =))

VERSION = 1.0.0
PREFIX ?= /usr/local
BUILD = build
JOBS := $(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
override PREFIX := $(call at_home,$(PREFIX))
override BUILD := $(patsubst %/,%,$(call at_home,$(BUILD)))
$(if $(filter 1,$(words $(BUILD))),,$(error BUILD names one folder, with no space in its path))
$(foreach name,SAN FAST SLOW,$(if $(filter-out 0 1,$($(name))),$(error $(name) is 1 or 0)))
SANITIZERS = $(if $(filter 1,$(SAN)),-g -fsanitize=address -fsanitize=undefined -fno-sanitize-recover=all)
OUT = $(BUILD)$(if $(SANITIZERS),/san)
TUNED = $(if $(filter 1,$(FAST)),/fast)

# The compiler's flags. A learner's file does not get SHELL_FLAGS; see tests/judge/languages/environment.hpp.
FLAG_NAMES = CPPFLAGS CXXFLAGS LDFLAGS
USUAL_CXXFLAGS = -O2 -Wall -Wextra
CXXFLAGS ?= $(USUAL_CXXFLAGS)
flags_in = $(strip $(foreach name,$(filter $1,$(FLAG_NAMES)),$($(name))))
SHELL_FLAGS := $(call flags_in,$(EXPORTED))
TYPED_FLAGS := $(call flags_in,$(TYPED))
TYPED_CXX := $(if $(filter CXX,$(TYPED)),$(CXX))
FOR_A_SRC := $(if $(SRC),$(FOR_A_SRC)$(filter SRC,$(TAKEN)))
ifeq ($(FOR_A_SRC),)
FLAGS = $(CPPFLAGS) $(CXXFLAGS) $(SANITIZERS) $(LDFLAGS)
else
# The flags that are typed beside a SRC are added to the judge's, and the tools do not get them.
FLAGS = $(USUAL_CXXFLAGS) $(SANITIZERS) $(TYPED_FLAGS)
$(foreach name,$(filter $(TYPED),$(FLAG_NAMES)),$(eval override $(name) = $(USUAL_$(name))))
endif
export BUILD OUT CXX FLAGS SHELL_FLAGS TYPED_FLAGS TYPED_CXX FOR_A_SRC PREFIX VERSION JOBS
unexport RELAXED
