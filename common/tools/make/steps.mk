# The steps that the Makefile's recipes are made of.

# Builds these files, on every core unless the user chose -j.
build = +files="$1" && sh common/tools/make/waiting.sh "Building for make $@ (slow only the first time)" \
    $(MAKE) --no-print-directory -s $(if $(findstring -j,$(MFLAGS)),,-j$(JOBS)) $$files </dev/null >&2

# Runs a program that we built. Under make -f, it starts in the user's folder.
ifeq ($(value KMP_MAKEFILE),)
start = $1
else
start = set -- $1 && cd "$$KMP_USERS_FOLDER" && export KMP_ROOT="$${KMP_MAKEFILE%Makefile}" && \
    $(if $(filter /%,$(BUILD)),,"$$KMP_ROOT")"$$@"
endif

# A bad value is told before any long wait.
check_the_variables = $(call build,$(TOOLS)/solutions) && $(call start,$(TOOLS)/solutions check $@)

# Which programs these are depends on P and FAST, so a tool is asked. With a SRC or a CMD, the first is empty.
OUR_SOLUTION = $$($(TOOLS)/solutions needs $@)
SOLUTIONS_TO_TEST = $$($(TOOLS)/suite --needs)
