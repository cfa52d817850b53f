/* Keeps the fields that follow from others up to date. Private to the model. */
#pragma once

#include "model/object.h"

/* The class that it behaves as, its traits, and its built-in recognizers with their ids. */
void tt_object_derive_class(TtObject *object);
/* `plain` and `receptive`. */
void tt_view_derive_plain(TtView *view);
void tt_view_derive_subview_list(TtView *view);

TtRecognizer *tt_recognizer_new_builtin(TtBuiltin builtin);
