# Tests and lint; included by the Makefile.
JOBS = $(shell getconf _NPROCESSORS_ONLN)
TEST_SOURCES = $(wildcard tests/*/*.c)
C_FILES = $(SOURCES) $(TEST_SOURCES) $(wildcard lib/*/*.h tests/*/*.h)
SCRIPTS = .ci/run .ci/deps bin/completion.bash tests/run $(wildcard tests/*.bats tests/*.bash tests/*/*.sh examples/*.sh)
PROPERTIES = $(BUILD)/tests/properties

$(PROPERTIES): $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/property/*.c)) $(CORE) \
		$(call objects,embed family simplex lp uncross round pack ptas improve hit verify)
	$(COMPILE) $(LDFLAGS) -o $@ $^ $(LIBS) -lglpk -lplanarity $(LDLIBS)

test-programs: all $(PROPERTIES)

test:
	$(MAKE) -j$(JOBS) test-programs
	CYCLEPACK_BIN=$(abspath $(BIN)) CYCLEPACK_BUILD=$(abspath $(BUILD)) tests/run

# Debian's own Python is the one that sees Debian's SciPy.
PYTHON = /usr/bin/python3

bench: all
	PATH="$(abspath $(BIN)):$$PATH" $(PYTHON) -B tests/bench/bench.py $(GRAPHS) $(BENCH)

lint:
	clang-format --dry-run --Werror $(C_FILES)
	$(CC) $(STANDARD) $(STRICT) -fsyntax-only $(SOURCES)
	printf '%s\n' $(SOURCES) $(TEST_SOURCES) | \
		xargs -P $(JOBS) -I {} clang-tidy --quiet {} -- $(STANDARD) -fno-caret-diagnostics
	shellcheck -x $(SCRIPTS)
	mandoc -T lint -W warning man/*.[1-9]

format:
	clang-format -i $(C_FILES)

.PHONY: test-programs test bench lint format
