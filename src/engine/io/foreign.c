#include "io/foreign.h"

#include "io/dump/dump.h"
#include "io/ib/ib.h"

#include <glib/gi18n-lib.h>

/* How far into a file its format is looked for. */
#define SNIFF_BYTES 65536

static void refuse(GError **error, TtErrorCode code, const char *name, const char *cause) {
    g_set_error(error, TT_ERROR, code, "%s:1: %s %s", name, cause, tt_dump_get_hint());
}

static bool bytes_hold(const char *data, gsize size, const char *needle) {
    gsize length = strlen(needle);
    for (gsize i = 0; i + length <= size; i++)
        if (data[i] == needle[0] && memcmp(data + i, needle, length) == 0)
            return true;
    return false;
}

static bool bytes_start(const char *data, gsize size, const char *magic) {
    return bytes_hold(data, MIN(size, strlen(magic)), magic);
}

/* Names the inspector that wrote a property list or an archive, or gives NULL. */
static const char *describe_capture(const char *data, gsize size) {
    if (bytes_hold(data, size, "Lookin"))
        return _("This is a Lookin file, which Taptrace cannot read.");
    if (bytes_hold(data, size, ".reveal") || bytes_hold(data, size, "ApplicationState.json") ||
        bytes_hold(data, size, "com.ittybittyapps"))
        return _("This is a Reveal snapshot, which Taptrace cannot read.");
    if (bytes_hold(data, size, "viewhierarchy") || bytes_hold(data, size, "DebugHierarchy"))
        return _("This is an Xcode .viewhierarchy capture, which Taptrace cannot read.");
    return NULL;
}

bool tt_refuse_binary(GBytes *bytes, const char *name, GError **error) {
    gsize size;
    const char *data = g_bytes_get_data(bytes, &size);
    bool plist = bytes_start(data, size, "bplist0");
    bool archive = bytes_start(data, size, "PK\3\4") || bytes_start(data, size, "\x1f\x8b");
    bool nib = bytes_start(data, size, "NIBArchive");
    if (!plist && !archive && !nib)
        return false;

    size = MIN(size, 16 * SNIFF_BYTES);
    const char *capture = describe_capture(data, size);
    if (nib || (plist && bytes_hold(data, size, "UINibTopLevelObjectsKey")))
        g_set_error(error, TT_ERROR, TT_ERROR_UNSUPPORTED, "%s:1: %s", name,
                    _("This is a compiled nib. Open the storyboard or xib that it was made from."));
    else if (capture)
        refuse(error, TT_ERROR_UNSUPPORTED, name, capture);
    else if (plist)
        refuse(error, TT_ERROR_NOT_LAYOUT, name,
               _("This is a binary property list, which Taptrace cannot read."));
    else
        refuse(error, TT_ERROR_NOT_LAYOUT, name,
               _("This is a compressed archive, which Taptrace cannot read."));
    return true;
}

bool tt_refuse_bundle(const char *name, GError **error) {
    g_autofree char *base = g_path_get_basename(name);
    const char *extension = strrchr(base, '.');
    const char *capture = extension ? describe_capture(extension, strlen(extension)) : NULL;
    if (capture)
        refuse(error, TT_ERROR_UNSUPPORTED, name, capture);
    return capture != NULL;
}

/* Text that was copied from a web page has no-break spaces in place of some spaces. */
static char *dup_with_plain_spaces(const char *text, gsize *length) {
    static const char *const spaces[] = {"\u00a0", "\u2007", "\u202f"};
    if (!strstr(text, spaces[0]) && !strstr(text, spaces[1]) && !strstr(text, spaces[2]))
        return NULL;
    char *copy = g_malloc(*length + 1), *out = copy;
    while (*text) {
        gsize skip = 0;
        for (gsize i = 0; i < G_N_ELEMENTS(spaces) && (guchar)*text >= 0x80; i++)
            if (strncmp(text, spaces[i], strlen(spaces[i])) == 0)
                skip = strlen(spaces[i]);
        *out++ = skip ? ' ' : *text;
        text += MAX(skip, 1);
    }
    *out = '\0';
    *length = out - copy;
    return copy;
}

/* Where the root element's name starts, past the prolog; NULL if the text is no XML. */
static const char *find_root_element(const char *text) {
    for (;;) {
        text += strspn(text, " \t\n");
        if (text[0] != '<')
            return NULL;
        if (text[1] != '?' && text[1] != '!')
            return text + 1;
        text = g_str_has_prefix(text, "<!--") ? strstr(text, "-->") : text;
        text = text ? strchr(text, '>') : NULL;
        if (!text)
            return NULL;
        text++;
    }
}

static bool is_element(const char *root, const char *tag) {
    return root && g_str_has_prefix(root, tag) && strchr(" \t\n/>", root[strlen(tag)]);
}

static const char *describe_unreadable(const char *root, const char *text, gsize length) {
    gsize size = MIN(length, SNIFF_BYTES);
    if (is_element(root, "archive") && bytes_hold(text, size, "InterfaceBuilder"))
        return _("This xib has the <archive> format from before Xcode 5. Save it again with a "
                 "newer Xcode to convert it.");
    if (is_element(root, "AppiumAUT") || (root && bytes_hold(text, size, "<XCUIElementType")))
        return _("This is Appium’s XCUITest accessibility tree, which lacks the flags and the "
                 "order that decide a hit.");
    return is_element(root, "plist") ? describe_capture(text, size) : NULL;
}

TtImport *tt_import_foreign(const char *text, gsize length, const char *name,
                            GCancellable *cancellable, GError **error) {
    g_autofree char *plain = dup_with_plain_spaces(text, &length);
    text = plain ? plain : text;
    const char *root = find_root_element(text);
    const char *cause = describe_unreadable(root, text, length);
    if (cause) {
        refuse(error, TT_ERROR_UNSUPPORTED, name, cause);
        return NULL;
    }
    if (is_element(root, "document"))
        return tt_ib_import(text, length, name, cancellable, error);
    return tt_dump_import(text, length, name, cancellable, error);
}
