/* The termcap(3) interface, which reads both termcap files and compiled terminfo. */
#ifndef TERM_CAP_TERMCAP_H
#define TERM_CAP_TERMCAP_H

#ifdef __cplusplus
extern "C" {
#endif

extern char PC;      /* the pad character; set by tgetent */
extern char *UP;     /* the string that moves the cursor up, or null; set by tgetent */
extern char *BC;     /* the string that moves the cursor left if backspace does not, or null; set by tgetent */
extern short ospeed; /* the output speed, as cfgetospeed(3) returns it; set by tgetent for a terminfo entry */

/* Loads a terminal's entry. Returns 1 on success, 0 if there is no such entry, or -1 if there is no database. After a
 * failure, the previous terminal stays loaded. `buffer` is null, or receives up to 1,024 bytes of the entry's text. */
int tgetent(char *buffer, const char *name);

/* The lookup functions read only the first two characters of `id`. For an absent or cancelled capability, tgetflag
 * returns 0, tgetnum returns -1 and tgetstr returns null. */
int tgetflag(const char *id);
int tgetnum(const char *id);

/* Copies the string to `*area`, and advances `*area` past the copy. If `area` or `*area` is null, returns the library's
 * own copy, which is valid until the next successful tgetent with the same buffer. The string is in its entry's
 * notation (termcap or terminfo), with \200 in place of NUL. */
char *tgetstr(const char *id, char **area);

/* Expands the % codes of a string in termcap or terminfo notation. The result is valid until the next tgoto. */
char *tgoto(const char *string, int column, int row);

/* Passes each byte of a string to `put`, and pads or sleeps for its delays. Returns 0, or -1 on an error. */
int tputs(const char *string, int lines_affected, int (*put)(int));

#ifdef __cplusplus
}
#endif

#endif
