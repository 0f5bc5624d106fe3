# make -f path/to/Makefile, from the user's own folder. The commands are handed to a make in our
# folder. The tools then go back to the user's folder, and find our files through KMP_MAKEFILE.

.DEFAULT_GOAL = all
GOALS := $(or $(MAKECMDGOALS),all)
export KMP_GOES_TO := $(OUR_FOLDER)
export KMP_GOALS := $(GOALS)
# These commands work only on our own files, so make says where their paths start.
OURS = all pastes selftest program-tests bench fuzz lint portability install dist
BACK_HERE = $(filter-out $(OURS),$(GOALS))

# The Makefile's recipes must not run in this folder, so their shell is one that does nothing.
.SILENT:
.PHONY: $(GOALS) in-our-folder
$(GOALS): override SHELL = true
$(GOALS): in-our-folder
in-our-folder: override SHELL = /bin/sh
in-our-folder:
	+set -f; $(if $(BACK_HERE),KMP_USERS_FOLDER=$$PWD KMP_MAKEFILE=$$KMP_GOES_TO/Makefile) MAKELEVEL=0 \
	    $(MAKE) $(if $(BACK_HERE),--no-print-directory) -C "$$KMP_GOES_TO" $$KMP_GOALS
