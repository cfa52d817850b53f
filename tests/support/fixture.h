/* Layouts written inside a test. */
#pragma once

#include "model/layout.h"

/* From JSON in which ' stands for ", so that it can be read in C. Aborts if it does not load. */
TtLayout *tt_fixture_layout(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* A layout file under tests/. */
TtLayout *tt_fixture_load(const char *path);
/* The layout files in tests/cases, as such paths, sorted. */
GPtrArray *tt_fixture_list_cases(void);
/* Views v0 and up, each in the last and as deep as can be. `keys` ends with a comma, or is empty.
 */
TtLayout *tt_fixture_deepest(const char *keys);
/* Keys with which each level asks its subviews twice, which unchecked is 2^400 calls. */
#define TT_FIXTURE_ASK_TWICE                                                                       \
    "'hitTest':[{'when':{'view':'v0'},'return':null},{'return':'subviews'}],"
