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

typedef struct tc_request {
    tc_bytes name;
    /* The environment variables of these names. */
    tc_bytes termcap, terminfo, terminfo_dirs, home, path;
    /* The termcap files that exist, and whether the user named any of them. */
    const tc_bytes *files;
    size_t file_count;
    bool files_were_named;
    /* Refuse a PATH that has a relative or world-writable folder. */
    bool vet_path;
} tc_request;

typedef struct tc_capability {
    tc_bytes key;   /* the name, after an underscore */
    tc_bytes value; /* not given for a flag; empty if cancelled */
} tc_capability;

typedef struct tc_entry {
    bool found;
    /* Whether any of it came from a file or a program. */
    bool was_read;
    /* The entry as termcap text or, if it was not found, why. */
    tc_bytes text;
    /* The errno that completes that message, or 0. */
    int os_error;
    /* Every mention, in order: the first of a name counts. */
    const tc_capability *capabilities;
    size_t count;
} tc_entry;

/* A search's result, while Rust still owns it. */
typedef struct tc_loaded tc_loaded;

/* Searches, and sets `*size` to the bytes that tc_unpack needs. Returns null only on a panic. */
tc_loaded *tc_load(const tc_request *request, size_t *size);

/* Moves a result into `storage`, which is aligned as by malloc, and frees `loaded`.
 * `*entry` then points into `storage`. Returns false only on a panic. */
bool tc_unpack(tc_loaded *loaded, void *storage, tc_entry *entry);

/* ---- Output ---- */

typedef enum tc_number_kind { TC_SIGNED, TC_UNSIGNED, TC_REAL } tc_number_kind;

typedef struct tc_number {
    tc_number_kind kind;
    union {
        int64_t as_signed;
        uint64_t as_unsigned;
        double as_real;
    } value;
} tc_number;

/* One string to expand or pad. Settings may be left out until a status asks for them. */
typedef struct tc_job {
    tc_bytes string;
    tc_number column; /* also the padding count */
    tc_number row;
    tc_bytes filler, up, left;
    double milliseconds_each; /* read only if `filler` is given */
    bool utf8;                /* all strings, and the output, are in Perl's UTF-8 */
} tc_job;

/* As with snprintf, `len` can come back above `capacity`: call again with that much room. */
typedef struct tc_buffer {
    char *data;
    size_t capacity;
    size_t len;
} tc_buffer;

typedef enum tc_status {
    TC_DONE,
    TC_UNCHANGED, /* the string has no delay, and nothing was written */
    TC_NEEDS_FILLER,
    TC_NEEDS_UP,
    TC_NEEDS_LEFT,
    TC_NEEDS_UTF8,
    TC_UNKNOWN_CODE,
    TC_FAILED, /* the buffer holds a message */
    TC_PANICKED
} tc_status;

/* Expands a string's % codes and pads its delays. */
tc_status tc_goto(const tc_job *job, tc_buffer *out);

/* Pads a string's delays. */
tc_status tc_pad(const tc_job *job, tc_buffer *out);

#endif
