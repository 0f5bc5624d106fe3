# make -f path/to/Makefile, from the user's own folder. Each command is handed to a make in our
# folder. The tools then go back to the user's folder, and find our files through KMP_MAKEFILE.

# Typed values reach that make as text. Exporting them here would expand them.
unexport $(foreach name,$(.VARIABLES),$(if $(findstring command,$(origin $(name))),$(name)))
export KMP_GOES_TO := $(OUR_FOLDER)
GOALS = $(or $(MAKECMDGOALS),all)
# These commands work only on our own files, so make says where their paths start.
OURS = all pastes selftest program-tests bench fuzz lint portability install dist

.NOTPARALLEL:
.PHONY: $(GOALS)
$(GOALS):
	+@$(if $(filter $@,$(OURS)),,KMP_USERS_FOLDER=$$PWD KMP_MAKEFILE=$$KMP_GOES_TO/Makefile) MAKELEVEL=0 \
	    $(MAKE) $(if $(filter $@,$(OURS)),,--no-print-directory) -C "$$KMP_GOES_TO" $@
