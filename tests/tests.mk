# Tests and lint; included by the Makefile.
