/* termcap(3), on termcap files and compiled terminfo alike. */
#ifndef TERM_CAP_TERMCAP_H
#define TERM_CAP_TERMCAP_H

#ifdef __cplusplus
extern "C" {
#endif

extern char PC;      /* the pad character; set by tgetent */
extern char *UP;     /* moves up a line, or null; set by tgetent */
extern char *BC;     /* moves left if a backspace does not, or null; set by tgetent */
extern short ospeed; /* the line's speed, as cfgetospeed(3) gives it; tgetent sets it for terminfo */

/* Loads a terminal. Returns 1, 0 if it has no entry, or -1 if there is no database; a
 * failure leaves the last one loaded.
 * `buffer` is null, or receives up to 1,024 bytes of the entry's text. */
int tgetent(char *buffer, const char *name);

/* These read only the first two characters of `id`. Absent or cancelled gives 0, -1 or null. */
int tgetflag(const char *id);
int tgetnum(const char *id);

/* Copies the string to `*area` and advances that. Without an area, the result lasts until a
 * successful tgetent with the same buffer. The string is in its entry's notation, with \200 for NUL. */
char *tgetstr(const char *id, char **area);

/* Expands a string in either notation. The result lasts until the next tgoto. */
char *tgoto(const char *string, int column, int row);

/* Sends a string through `put`, and pads or waits for its delays. Returns 0, or -1 on an error. */
int tputs(const char *string, int lines_affected, int (*put)(int));

#ifdef __cplusplus
}
#endif

#endif
