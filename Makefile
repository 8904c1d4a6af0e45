# cyclepack. See README.md, and cyclepack-hacking(7) for the targets that developers use.
VERSION = 1.0.0

CFLAGS ?= -O2 -g
BUILD = build
BIN = bin

# Contraction is off so that every machine rounds alike, and writes the same bytes.
STANDARD = -std=c11 -D_XOPEN_SOURCE=700 -DCYCLEPACK_VERSION='"$(VERSION)"' -Ilib
COMPILE = $(CC) $(STANDARD) -ffp-contract=off -pthread -Wall -Wextra $(CPPFLAGS) $(CFLAGS)
STRICT = -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Werror

FILTERS = $(patsubst bin/%.c,%,$(wildcard bin/cp-*.c))
PROGRAMS = $(FILTERS:%=$(BIN)/%)
SOURCES = $(wildcard bin/*.c lib/*/*.c)
objects = $(patsubst %.c,$(BUILD)/%.o,$(wildcard $(1:%=lib/%/*.c)))

all: $(PROGRAMS)

$(BUILD)/%.o: %.c Makefile
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c -o $@ $<

# Each filter links only the folders of lib/ that it names here.
CORE = $(call objects,base graph format)
LIBS = -lgmp -lm
$(BIN)/cp-embed: $(call objects,import embed)
$(BIN)/cp-embed: LIBS += -lcsv -lplanarity
$(BIN)/cp-oracle: $(call objects,family)
$(BIN)/cp-lp: $(call objects,family simplex lp)
$(BIN)/cp-improve: $(call objects,family simplex lp pack improve)
$(BIN)/cp-hit: $(call objects,family simplex lp hit)
$(BIN)/cp-lp $(BIN)/cp-improve $(BIN)/cp-hit: LIBS += -lglpk
$(BIN)/cp-uncross: $(call objects,family uncross)
$(BIN)/cp-round: $(call objects,family uncross round)
$(BIN)/cp-ptas: $(call objects,family pack ptas)
$(BIN)/cp-verify: $(call objects,verify)

$(PROGRAMS): $(BIN)/%: $(BUILD)/bin/%.o $(CORE)
	@mkdir -p $(@D)
	$(COMPILE) $(LDFLAGS) -o $@ $^ $(LIBS) $(LDLIBS)

demo: all
	$(BIN)/cp-embed examples/us-states.csv | $(BIN)/cp-lp | $(BIN)/cp-uncross | \
		$(BIN)/cp-round | $(BIN)/cp-verify

clean:
	rm -rf $(BUILD) $(PROGRAMS)

include tests/tests.mk

# Goals run in turn when one of them installs what the others need; otherwise on all cores.
ifneq ($(filter deps% clean,$(MAKECMDGOALS)),)
.NOTPARALLEL:
endif

deps:
	.ci/deps build test

deps-lint:
	.ci/deps lint

.PHONY: all demo clean deps deps-lint
.DELETE_ON_ERROR:
-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d)
