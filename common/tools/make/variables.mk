# The variables that users type after make. This file refuses a typing slip, and hands the values to
# the tools as plain text: they go through the environment, and neither make nor a shell expands them.

typed = $(findstring command,$(origin $1))
from_the_shell = $(filter environment,$(origin $1))

# A slip would quietly judge our solution in place of the user's. Our own variables are those in the
# Makefile's lines of help. Only the make that the user started looks for slips.
ifeq ($(MAKELEVEL),0)
variables_of = $(subst =,,$(shell grep '^$1:' Makefile | grep -oE '[A-Z_]+='))
OF_EVERY_COMMAND = BUILD V JOBS DOCTEST_URL
OF_OTHER_PROGRAMS = MAKE% SHELL CC CXX CFLAGS CPPFLAGS CXXFLAGS LDFLAGS LDLIBS PATH CPATH %_PATH PYTHONPATH \
    CLASSPATH %_HOME SDKROOT TMPDIR %SAN_OPTIONS LANG LC_% NO_COLOR CI
TYPED_NAMES := $(foreach name,$(.VARIABLES),$(if $(call typed,$(name)),$(name)))
UNKNOWN := $(firstword $(filter-out $(call variables_of,[a-z-]*) $(OF_EVERY_COMMAND) $(OF_OTHER_PROGRAMS),$(TYPED_NAMES)))
COMMAND := $(firstword $(filter $(COMMANDS),$(or $(MAKECMDGOALS),all)))
STRAY := $(if $(filter run start judge stress submit,$(COMMAND)),$(firstword $(filter-out $(COMMANDS),$(MAKECMDGOALS))))
IT_TAKES = It takes these, in capitals: $(addsuffix =,$(sort $(call variables_of,$(COMMAND)) BUILD))
$(if $(and $(COMMAND),$(UNKNOWN)),$(error make $(COMMAND) does not know $(UNKNOWN)=. $(IT_TAKES)))
$(if $(STRAY),$(error "$(STRAY)" needs a name and = right before it. $(IT_TAKES)))

# Another program may use the same names.
$(foreach name,P SRC CMD DATA IN,$(if $(and $(call from_the_shell,$(name)),$(value $(name))),\
    $(warning $(name) comes from your environment. To leave it out, write $(name)= after make)))
endif

# These count only when they are typed, since shells and other build tools use names like TIME and GEN.
$(foreach name,GEN BRUTE CHECKER TIME MEMORY,$(if $(call from_the_shell,$(name)),$(eval $(name) =)))

# Some shells leave the ~ of NAME=~/path as it is.
at_home = $(subst <start>,,$(subst <start>~/,$(HOME)/,<start>$1$(if $(filter ~,$1),/)))
TEXTS = P CMD STD SEED TIME MEMORY TEXT PATTERN
PATHS = SRC IN DATA GEN BRUTE CHECKER PYTHON ENGLISH DESTDIR
$(foreach name,$(TEXTS),$(eval override $(name) := $$(value $(name))))
$(foreach name,$(PATHS),$(eval override $(name) := $$(call at_home,$$(value $(name)))))
export $(TEXTS) $(PATHS)

override PREFIX := $(call at_home,$(PREFIX))
override BUILD := $(patsubst %/,%,$(call at_home,$(BUILD)))
$(if $(filter 1,$(words $(BUILD))),,$(error BUILD names one folder, with no space in its path))
$(foreach name,SAN FAST SLOW,$(if $(filter-out 0 1,$($(name))),$(error $(name) is 1 or 0)))
