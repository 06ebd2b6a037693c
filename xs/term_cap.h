/* The engine's C interface. rust/ffi/src/bindings.rs is generated from this file.
 *
 * No function here calls back, keeps a pointer, unwinds, reads the environment or has global state.
 */
#ifndef TERM_CAP_H
#define TERM_CAP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Borrowed bytes. A null `data` means "not given", which differs from empty. */
typedef struct tc_bytes {
    const char *data;
    size_t len;
} tc_bytes;

/* ---- Loading an entry ---- */

/* A terminal, and where to look for it. */
typedef struct tc_request {
    tc_bytes name;
    /* The environment variables of these names. */
    tc_bytes termcap, terminfo, terminfo_dirs, home, path;
    /* The termcap files that exist. */
    const tc_bytes *files;
    size_t file_count;
    /* Whether to go on to terminfo for a name that no termcap text has. */
    bool use_terminfo;
    /* Whether to refuse a PATH that has a relative or world-writable folder. */
    bool vet_path;
} tc_request;

typedef enum tc_kind { TC_FLAG, TC_NUMBER, TC_STRING } tc_kind;

/* In termcap all but a flag is a string: a number is its digits, and a cancel is empty. */
typedef struct tc_capability {
    tc_kind kind;
    int32_t number;
    tc_bytes string;
    tc_bytes name;    /* the code, or the capname */
    tc_bytes varname; /* terminfo's long name */
} tc_capability;

/* A search's result. It and all that it points to are Rust's, until tc_free_entry. */
typedef struct tc_entry {
    /* Given only if the search failed; with the errno that completes the message, or 0. */
    tc_bytes failure;
    int os_error;
    /* For termcap, the entry as text. For terminfo, its file, if it came from one. */
    tc_bytes source;
    /* Whether any of it came from outside the request: from a file or a program. */
    bool was_read;
    /* Every mention, in order: the first of a name counts. */
    const tc_capability *capabilities;
    size_t count;
} tc_entry;

/* Finds a terminal, and converts it if it is terminfo. Returns null only on a panic. */
tc_entry *tc_load_termcap(const tc_request *request);

/* Finds a terminal in terminfo alone, as it is stored. Returns null only on a panic. */
tc_entry *tc_load_terminfo(const tc_request *request);

void tc_free_entry(tc_entry *entry);

/* ---- Output ---- */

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

/* As with snprintf, `len` can come back above `capacity`: call again with that much room. */
typedef struct tc_buffer {
    char *data;
    size_t capacity;
    size_t len;
} tc_buffer;

/* A status that starts with TC_NEEDS asks for the same call again, with that setting. */
typedef enum tc_status {
    TC_DONE,
    TC_UNCHANGED, /* the string has no delay, and nothing was written */
    TC_NEEDS_PADDING,
    TC_NEEDS_UP,
    TC_NEEDS_LEFT,
    TC_NEEDS_UTF8,
    TC_NEEDS_VARIABLES,
    TC_UNKNOWN_CODE,
    TC_FAILED, /* the buffer holds a message */
    TC_PANICKED
} tc_status;

/* One string for Tgoto or Tpad. Settings may be left out until a status asks for them. */
typedef struct tc_job {
    tc_bytes string;
    tc_number column; /* also the count of lines, for padding */
    tc_number row;
    tc_bytes pad_character, up, left;
    double milliseconds_each; /* read only if `pad_character` is given */
    bool utf8;                /* all strings, and the output, are in Perl's UTF-8 */
} tc_job;

/* Expands a string's % codes and pads its delays. */
tc_status tc_tgoto(const tc_job *job, tc_buffer *out);

/* Pads a string's delays. */
tc_status tc_tpad(const tc_job *job, tc_buffer *out);

/* ---- Terminfo as it is ---- */

enum { TC_MOST_VALUES = 9, TC_MOST_PAUSES = 16, TC_VARIABLES_SIZE = 26 * 4 };

/* A value for %p1 to %p9. It can be text, a number, both (as "007" is) or neither. A number that
 * comes without its text is a signed one of 32 bits. */
typedef struct tc_value {
    tc_bytes text;
    bool is_number;
    tc_number number;
} tc_value;

/* A mandatory delay, after `offset` bytes of the output. */
typedef struct tc_pause {
    size_t offset;
    double milliseconds;
} tc_pause;

typedef struct tc_tparm_job {
    tc_bytes capname, string;
    tc_value values[TC_MOST_VALUES];
    size_t value_count; /* a count above TC_MOST_VALUES is refused */
    bool utf8;
    /* A to Z, as little-endian integers. They change only when the whole output has been written. */
    bool has_variables;
    unsigned char variables[TC_VARIABLES_SIZE];
    /* Set by the call. Any further pauses are dropped. */
    tc_pause pauses[TC_MOST_PAUSES];
    size_t pause_count;
} tc_tparm_job;

/* Evaluates a terminfo string, and leaves out its delays. It reads only the values that are
 * counted, and the variables if it has them. */
tc_status tc_tparm(tc_tparm_job *job, tc_buffer *out);

typedef struct tc_size {
    int columns, lines;
} tc_size;

/* Given COLUMNS and LINES, turns the entry's size, or zeros, into the window's as tput finds it. It
 * returns no structure, because some Perls are built with -fpcc-struct-return. */
void tc_window_size(tc_bytes columns, tc_bytes lines, tc_size *size);

#endif
