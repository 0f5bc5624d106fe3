# The steps that the Makefile's recipes are made of.

# Builds these files, on every core unless the user chose -j. A second argument says what they are.
build = +files="$1" && sh common/tools/make/waiting.sh "Building $(or $2,for make $@) (slow only the first time)" \
    $(MAKE) --no-print-directory -s $(if $(findstring -j,$(MFLAGS)),,-j$(JOBS)) $$files </dev/null >&2

# Runs a program that we built. Under make -f, it starts in the user's folder.
ifeq ($(value KMP_MAKEFILE),)
execute = $1
else
execute = set -- $1 && cd "$$KMP_USERS_FOLDER" && export KMP_ROOT="$${KMP_MAKEFILE%Makefile}" && \
    $(if $(filter /%,$(BUILD)),,"$$KMP_ROOT")"$$@"
endif

# A bad value is told before any long wait.
check_the_variables = $(call build,$(TOOLS)/solutions,the list of problems) && $(call execute,$(TOOLS)/solutions check $@)

# Which programs these are depends on P and FAST, so a tool is asked. With a SRC or a CMD, there are none.
ask_for_our_programs = $$($(TOOLS)/solutions needs $@)
