# Hands what the user typed to the tools as plain text. It goes through the environment, and neither
# make nor a shell expands it. This must come before any $(shell), for which make 4.4 expands it.

TEXTS = P CMD STD SEED TIME MEMORY TEXT PATTERN SAN FAST SLOW
PATHS = SRC IN DATA GEN BRUTE CHECKER PYTHON ENGLISH DESTDIR
# Any command takes these. Most are for make itself, or for the programs that it starts.
OF_EVERY_COMMAND = BUILD V JOBS DOCTEST_URL MAKE% SHELL CC CXX CFLAGS CPPFLAGS CXXFLAGS LDFLAGS LDLIBS \
    PATH CPATH %_PATH PYTHONPATH CLASSPATH %_HOME SDKROOT TMPDIR %SAN_OPTIONS LANG LC_% NO_COLOR CI

TYPED := $(foreach name,$(.VARIABLES),$(if $(findstring command,$(origin $(name))),$(name)))
EXPORTED := $(foreach name,$(.VARIABLES),$(if $(filter environment,$(origin $(name))),$(name)))

AS_TEXT := $(TEXTS) $(PATHS) $(filter-out $(OF_EVERY_COMMAND) PREFIX,$(TYPED))
$(foreach name,$(AS_TEXT),$(eval override $(name) := $$(value $(name))))
export $(AS_TEXT)

# Some shells leave the ~ of NAME=~/path as it is.
at_home = $(subst <start>,,$(subst <start>~/,$(HOME)/,<start>$1$(if $(filter <~>,<$1>),/)))
$(foreach name,$(PATHS),$(eval override $(name) := $$(call at_home,$$($(name)))))
