/* The engine's C interface. rust/ffi/src/bindings.rs is generated from this file.
 *
 * No function here calls back, keeps a pointer, unwinds, reads the environment or has global state.
 * None returns a structure, because some Perls are built with -fpcc-struct-return.
 */
#ifndef TERM_CAP_H
#define TERM_CAP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Some Perls are built with a C++ compiler. */
#ifdef __cplusplus
extern "C" {
#endif

/* Borrowed bytes. A null `data` means "not given", which differs from empty. */
typedef struct tc_bytes {
    const char *data;
    size_t len;
} tc_bytes;

/* As with snprintf, `len` can come back above `capacity`: call again with that much room. */
typedef struct tc_buffer {
    char *data;
    size_t capacity;
    size_t len;
} tc_buffer;

typedef enum tc_status {
    TC_DONE,
    TC_UNCHANGED,    /* tc_tpad wrote nothing, as the string has no delay */
    TC_UNKNOWN_CODE, /* tc_tgoto met a % code of neither notation */
    TC_FAILED        /* the buffer holds a message */
} tc_status;

/* ---- Loading an entry ---- */

typedef struct tc_environment {
    /* The environment variables of these names. */
    tc_bytes termcap, termpath, home, terminfo, terminfo_dirs, path;
    /* Whether to refuse a PATH that has a relative or world-writable directory. */
    bool vet_path;
} tc_environment;

typedef enum tc_kind { TC_FLAG, TC_NUMBER, TC_STRING } tc_kind;

/* A flag's number is 1. In termcap all else is a string: a number is its digits, a cancel is empty. */
typedef struct tc_capability {
    tc_kind kind;
    int32_t number;
    tc_bytes string;
    tc_bytes key; /* an underscore and the termcap code, or terminfo's capname */
} tc_capability;

/* What a search has found. It and all that it points to belong to the tc_search. */
typedef struct tc_entry {
    /* Given only if the search failed; with the errno that completes the message, or 0. */
    tc_bytes failure;
    int os_error;
    /* For termcap, the entry as text. For terminfo, its file, if it came from one. */
    tc_bytes source;
    /* Whether any of it came from a file or a program. */
    bool was_read;
    /* Every mention, in order: the first of a key counts. */
    const tc_capability *capabilities;
    size_t count;
} tc_entry;

/* Writes the paths of the termcap files that exist, between NULs. `system` is Perl's $^O. */
tc_status tc_termcap_files(const tc_environment *environment, tc_bytes system, tc_buffer *out);

/* One search for a terminal: its result, and the infocmp that it may be waiting for. */
typedef struct tc_search tc_search;

/* infocmp is given five seconds, less those that earlier searches have waited. */
tc_search *tc_new_search(double seconds_waited);
double tc_seconds_waited(const tc_search *search);

/* Frees a tc_search, and ends its infocmp. Its type is that of a destructor of Perl's. */
void tc_free_search(void *search);

/* Finds a terminal in TERMCAP, in `files` (paths between NULs) or in terminfo, which it converts.
 * The defaults for _pc and _bc come last. It returns null if it needs infocmp: wait for that,
 * then make the same call again. */
const tc_entry *tc_load_termcap(tc_search *search, const tc_environment *environment, tc_bytes name, tc_bytes files);

/* The same for terminfo alone, as it is stored. */
const tc_entry *tc_load_terminfo(tc_search *search, const tc_environment *environment, tc_bytes name);

/* One iteration of the wait, which rust/host/src/spawner.rs describes. tc_start_poll starts infocmp if none is
 * running. It returns a descriptor to poll for input, for this long at most, or -1 if there is nothing to poll.
 * tc_end_poll returns whether the wait is over. */
enum { TC_POLL_MILLISECONDS = 50 };
int tc_start_poll(tc_search *search);
bool tc_end_poll(tc_search *search);

/* ---- Term::Cap's output ---- */

typedef enum tc_number_kind { TC_SIGNED, TC_UNSIGNED, TC_REAL } tc_number_kind;

/* A number as Perl holds it. */
typedef struct tc_number {
    tc_number_kind kind;
    union {
        int64_t as_signed;
        uint64_t as_unsigned;
        double as_real;
    } value;
} tc_number;

/* A call fails if its string needs a setting that is not given, or a wide character without `utf8`. */
typedef struct tc_settings {
    tc_bytes pad_character, up, left;
    double milliseconds_each; /* counts only if `pad_character` is given */
    bool utf8;                /* all strings, and the output, are in Perl's UTF-8 */
} tc_settings;

/* Whether the string has a delay, or a code that may step over a character. */
bool tc_may_need_settings(tc_bytes string);

/* Expands a string's % codes and pads its delays. */
tc_status tc_tgoto(tc_bytes string, const tc_number *column, const tc_number *row, const tc_settings *settings,
                   tc_buffer *out);

/* Pads a string's delays. */
tc_status tc_tpad(tc_bytes string, double lines, const tc_settings *settings, tc_buffer *out);

/* ---- Term::Cap::Terminfo ---- */

enum { TC_MAX_VALUES = 9, TC_MAX_PAUSES = 16, TC_VARIABLES_SIZE = 26 * 4 };

/* A value for %p1 to %p9. It can be text, text that is also a number (as "007" is), or absent. */
typedef struct tc_value {
    tc_bytes text;
    bool is_number;
    double number;
} tc_value;

/* A mandatory delay, after `offset` bytes of the output. */
typedef struct tc_pause {
    size_t offset;
    double milliseconds;
} tc_pause;

typedef struct tc_tparm_call {
    tc_bytes capname, string;
    tc_value values[TC_MAX_VALUES];
    size_t value_count; /* a count above TC_MAX_VALUES is refused */
    bool utf8;          /* the string, the values and the output are in Perl's UTF-8 */
    /* A to Z, as little-endian integers. They change only when the whole output has been written. */
    char variables[TC_VARIABLES_SIZE];
    /* Set by the call. Any further pauses are dropped. */
    tc_pause pauses[TC_MAX_PAUSES];
    size_t pause_count;
} tc_tparm_call;

/* Evaluates a terminfo string, and leaves out its delays. */
tc_status tc_tparm(tc_tparm_call *call, tc_buffer *out);

/* A shortcut to tc_tparm: whole numbers, for a string that takes no text and keeps no variable. It
 * returns false for any other call, and for an error. */
bool tc_try_tparm_shortcut(tc_bytes string, const tc_number *values, size_t count, tc_buffer *out);

/* Gives a line for each standard capability of a kind: its code, capname and varname, between spaces. */
void tc_standard_names(tc_kind kind, tc_bytes *names);

/* Returns the colour at an index in xterm's palette of 256, as 0xRRGGBB. */
uint32_t tc_colour_at(uint8_t index);

/* Returns the index that best shows a colour on a terminal that has `count` of them. */
uint8_t tc_best_index(uint32_t colour, uint32_t count);

/* Given COLUMNS and LINES, turns the entry's size, or zeros, into the window's. */
void tc_window_size(tc_bytes columns_variable, tc_bytes lines_variable, int *columns, int *lines);

/* Gives the size of the tty on a file descriptor, or zeros if that is no tty. */
void tc_tty_size(int descriptor, int *columns, int *lines);

/* Sleeps until the time is up or a signal comes. Returns the seconds that passed. */
double tc_sleep_once(double seconds);

#ifdef __cplusplus
}
#endif

#endif
