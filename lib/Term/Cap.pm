package Term::Cap;

# The debugger loads this module, so it loads nothing else that it can do without. And core has no
# `use warnings`: a caller gets none from the subs below.
use strict;
## no critic (RequireUseWarnings)

our $VERSION = '2.01';

require XSLoader;
XSLoader::load( __PACKAGE__, $VERSION );

# Milliseconds for each character, by BSD speed code.
my @PADDING_BY_CODE =
  ( 0, 200, 133.3, 90.9, 74.3, 66.7, 50, 33.3, 16.7, 8.3, 5.5, 4.1, 2, 1, 0.5, 0.2 );

sub carp  { require Carp; goto &Carp::carp }
sub croak { require Carp; goto &Carp::croak }

sub termcap_path {
    my ( $termcap, $termpath, $home ) = ( $ENV{TERMCAP}, $ENV{TERMPATH}, $ENV{HOME} );
    my @files =
        $termpath
      ? split( /[:\s]+/, $termpath )
      : ( exists $ENV{HOME} ? "$home/.termcap" : (), '/etc/termcap', '/usr/share/misc/termcap' );
    my $has_drives = $^O eq 'MSWin32' || $^O eq 'os2' || $^O eq 'dos';
    unshift @files, $termcap
      if defined $termcap && ( $has_drives ? $termcap =~ m{\A[a-z]:[\\/]}i : $termcap =~ m{\A/} );
    return grep { -f } @files;
}

sub Tgetent {
    my ( $class, $self ) = @_;
    $self = bless $self // {}, $class;

    if ( !$self->{OSPEED} ) {
        carp('OSPEED was not set, defaulting to 9600') if $^W;
        $self->{OSPEED} = 9600;
    }
    my $speed = $self->{OSPEED};
    $self->{PADDING} = $speed < @PADDING_BY_CODE ? $PADDING_BY_CODE[$speed] : 10_000 / $speed;

    my $name = $self->{TERM}
      || ( $self->{TERM} = $ENV{TERM} || ( $^O eq 'MSWin32' ? 'dumb' : croak('TERM not set') ) );

    # A whole entry in the variable needs no look at the file system.
    my $termcap = $ENV{TERMCAP};
    my %search  = ( name => $name, termcap => $termcap, tainting => ${^TAINT} );
    my ( $text, $failure, $errno ) =
      $termcap && index( $termcap, 'tc=' ) < 0 ? Term::Cap::Private::load_termcap( $self, \%search ) : ();
    if ( !defined $text ) {
        local $! = 0;
        my @files           = termcap_path();
        my $a_file_is_named = @files && ( $ENV{TERMPATH} || $files[0] eq $termcap );
        @search{qw(files terminfo)} = ( \@files, $a_file_is_named ? undef : \%ENV );
        ( $text, $failure, $errno ) = Term::Cap::Private::load_termcap( $self, \%search );
    }
    if ( !defined $text ) {
        $failure .= ': ' . ( $! = $errno ) if $errno;    ## no critic (RequireLocalizedPunctuationVars)
        croak($failure);
    }
    $self->{TERMCAP} = $text;
    return $self;
}

# The XS calls these. They are named in another package, so that they are no subclass's methods,
# and compiled in this one, so that Carp trusts whom it trusts for core.
## no critic (ProhibitQualifiedSubDeclarations RequireArgUnpacking RequireFinalReturn)
sub Term::Cap::Private::fail            { croak( $_[0] ) }
sub Term::Cap::Private::fail_to_support { croak("Terminal does not support: (@{ $_[0] })") }
sub Term::Cap::Private::hash_of         { my $self = shift; \%{$self} }
sub Term::Cap::Private::text_of         { "$_[0]" }
sub Term::Cap::Private::number_of       { unpack 'F', pack 'F', $_[0] }
sub Term::Cap::Private::print_to        { $_[0] and print { $_[0] } $_[1] }

1;

__END__

=head1 NAME

Term::Cap - Perl termcap interface, on a Rust engine

=head1 SYNOPSIS

    use Term::Cap;

    my $terminal = Term::Cap->Tgetent( { OSPEED => 9600 } );
    $terminal->Trequire(qw(cl cm));

    $terminal->Tputs( 'cl', 1, \*STDOUT );              # clear the screen
    $terminal->Tgoto( 'cm', $column, $row, \*STDOUT );  # move the cursor
    print $terminal->Tputs('md'), 'bold', $terminal->Tputs('me');
    print $terminal->Tgoto( 'AF', 0, 1 ), 'red' if $terminal->{_Co};

=head1 DESCRIPTION

Term::Cap looks up what a terminal can do, and gives the bytes that make it do so. Each ability has
a short code, such as C<cl> for clearing the screen; L<termcap(5)> and L<terminfo(5)> list them.

This version takes the place of the pure-Perl Term::Cap that comes with Perl, called "core" below. It
has the same interface and the same results, but for the corrections under L</DIFFERENCES FROM CORE>.

=head1 METHODS

Wherever a method takes C<$handle>, the argument is optional. If it is given, the result is printed
to it as well as returned. It may be a glob, a reference to one, or an IO object, tied or not.

=head2 Tgetent

    my $terminal = Term::Cap->Tgetent( { TERM => 'xterm', OSPEED => 38400 } );

Finds the terminal's entry, fills it into the given hash, and returns that hash, blessed. Without an
argument it makes a new one. It croaks if there is no entry. It reads two keys:

=over

=item C<TERM>

The terminal's name. The default is C<$ENV{TERM}>.

=item C<OSPEED>

The line's speed, from which padding is worked out: bits a second, or, below 16, a BSD speed code
(13 is 9600). The default is 9600, with a warning if C<$^W> is set.

=back

=head2 Tputs

    my $bytes = $terminal->Tputs( $code, $count, $handle );

Returns the capability with its padding: undef if the terminal lacks it, and an empty string if its
entry cancels it. C<$count> is the number of lines that the operation affects. With a count of at most
1, or none, the result is kept in C<< $terminal->{$code} >>, and later calls return what that key holds.

=head2 Tgoto

    my $bytes = $terminal->Tgoto( $code, $column, $row, $handle );

Returns the capability with its C<%> codes filled in, and its padding. The row is the first value and
the column the second, so a capability with one parameter, such as the colour in C<AF>, takes it as
C<$row>. The column is also the count for padding.

A capability that the terminal lacks gives an empty string. An unknown code gives C<OOPS>, and nothing
is printed.

    %d     the value in decimal
    %2 %3  the same, filled with zeros to two or three digits
    %.     the value as a character
    %+x    the value plus the code of x, as a character
    %>xy   add the code of y to the value if that exceeds the code of x
    %r     swap the two values
    %i     add one to both values
    %n     exclusive-or both values with 0140
    %B     make the value binary-coded decimal
    %D     subtract twice the value's remainder by 16
    %%     a percent sign

Each code that sends a value uses it up. A tty driver may change the characters 0, 4 and 10, so
C<%.> sends the next one up, and adds a motion after the string. As in core, that is C<_bc> for a row
and C<_up> for a column, which is the wrong way round. A value above 255 gives a wide character.

A string that holds any of C<%p1> to C<%p9> is in the notation of L<terminfo(5)>. The row is C<%p1>, the
column is C<%p2>, other parameters and all variables start at zero, and C<< $<..> >> is a delay.

=head2 Tpad

    my $bytes = $terminal->Tpad( $string, $count, $handle );

Returns C<$string> with its delay turned into padding. The delay is the number of milliseconds that
the string starts with; a C<*> after it multiplies it by C<$count>. The padding is as many copies of
C<_pc> as the line sends in that time. There is none at 100,000 bits a second and above.

=head2 Trequire

    $terminal->Trequire(qw(cl cm));

Croaks, naming them, if any of the capabilities is missing or false. Otherwise it returns 0.

=head1 FUNCTIONS

=head2 termcap_path

    my @files = Term::Cap::termcap_path();

Returns the termcap files that C<Tgetent> would search now, leaving out those that do not exist.

=head1 THE OBJECT

The object is its hash. Every method reads the hash at each call, so you may edit, copy or tie it.

=over

=item C<_xx>

The capability C<xx>: 1 for a flag, the text of a number, the decoded bytes of a string, or an empty
string if the entry cancels it. A value that you give C<Tgetent> wins over the entry's. C<_pc>, the
pad character, defaults to NUL, and C<_bc>, which moves left, to a backspace.

=item C<xx>

What C<Tputs> has cached. Delete it after you change C<_xx>.

=item C<TERM>, C<OSPEED>, C<PADDING>

The name, the speed, and the milliseconds that one character takes.

=item C<TERMCAP>

The entry as termcap text. Put in C<$ENV{TERMCAP}>, it gives the same capabilities again.

=back

=head1 WHERE ENTRIES ARE FOUND

C<Tgetent> reads C<%ENV> at the time of the call, keeps nothing between calls, and takes the first of:

=over

=item 1.

C<TERMCAP>, if it holds an entry for this terminal.

=item 2.

Termcap files: C<TERMCAP>, if it starts with a slash; then those in C<TERMPATH>, between colons or
blanks, or without that F<~/.termcap>, F</etc/termcap> and F</usr/share/misc/termcap>. A C<tc=> is
looked for in its own file and those after it, and never in terminfo.

=item 3.

Compiled terminfo, unless C<TERMCAP> or C<TERMPATH> named a file: C<TERMINFO> (a folder, or a C<hex:>
or C<b64:> entry), F<~/.terminfo>, the folders in C<TERMINFO_DIRS>, then the system's. A damaged entry
is passed over for a later one.

=item 4.

The program C<infocmp>, if no terminfo folder has anything by that name. This serves systems whose
terminfo is a hashed database. It runs without a shell, and is given five seconds.

=item 5.

For the terminal C<dumb>, if there is no termcap file, a built-in entry.

=back

Terminfo is converted as C<infocmp -CrTx> converts it. A string that termcap notation cannot express
stays in terminfo notation, which C<Tgoto> evaluates.

=head1 DIFFERENCES FROM CORE

Each is a place where core croaks, loses data or sends wrong bytes. The distribution's
F<docs/differences.md> has examples, and counts the terminals that each one touches.

=over

=item *

Terminfo is read directly and whole, so colours and all keys are there. A termcap file in a default
place no longer hides it.

=item *

C<%%>, C<%B>, C<%n> and C<%D> work. Newlines, long text and leading digits survive C<Tgoto> and padding.

=item *

Escapes are decoded in one pass, to 8 bits, and C<\:> is a colon. Codes such as C<@7> and C<k;> are kept.

=item *

The first mention of a capability wins, C<tc=> is followed depth first, and only the names field
can match a name.

=item *

Files with CRLF, a byte-order mark or stray blanks read as clean ones do.

=item *

C<Tgetent> works under C<-T>, without C<PATH> and with C<$/> changed, and leaves C<$?> alone.

=item *

Absurd input gets a croak that names a limit.

=back

=head1 LIMITS

    A termcap file                      64 MiB
    An entry, with all that it inherits  1 MiB
    A compiled terminfo entry            1 MiB
    The depth of tc=                    64
    The output of one call              16 MiB
    A value for a terminfo string       32 bits

Below them, time and memory grow in line with the input.

=head1 DIAGNOSTICS

All are croaks.

=over

=item TERM not set

There is no C<TERM> in the hash or in the environment.

=item Can't find a valid termcap file

There is no termcap file, and terminfo lacks the terminal. If its only terminfo entry is cut off or
corrupt, the message goes on to say where that is.

=item failed termcap lookup on I<name>

The termcap files lack the terminal, or an entry that it names with C<tc=>.

=item failed termcap loop at I<name>

The C<tc=> fields lead in a circle, or too deep.

=item open I<file>: I<reason>

A termcap file could not be read.

=item I<file> is in UTF-16: save it as ASCII or UTF-8

=item Terminal does not support: (I<codes>)

From C<Trequire>.

=item ... exceeds the limit of ...

=item A value is beyond the limit of 32 bits for a terminfo string

See L</LIMITS>.

=item Illegal division by zero in a terminfo string

=item Cannot printf ... with 'c'

=item Use of code point ... is not allowed

C<Tgoto> was given a value that the string cannot send.

=item Term::Cap: internal error in the engine

A bug in this module.

=back

=head1 SECURITY

A set-id process ignores C<TERMINFO>, C<TERMINFO_DIRS> and F<~/.terminfo>, and does not run C<infocmp>.
Like core, it still reads C<TERMCAP>, C<TERMPATH> and F<~/.termcap>. A name with a slash or a NUL never
becomes a path, and anything but a regular file is passed over.

Under C<-T>, the C<TERMCAP> key is tainted and the capabilities are not, as in core. A result is
tainted if its string, its numbers or its padding are, even where core's patterns would launder it.
C<infocmp> is left out if C<PATH> is tainted or has a relative or world-writable folder.

Objects work across threads and C<fork>.

=head1 SEE ALSO

L<termcap(5)>, L<terminfo(5)>, L<infocmp(1)>

=head1 AUTHORS AND LICENCE

By the Term::Cap in Rust contributors. The interface is that of Perl's own Term::Cap.

This is free software, under the same terms as Perl 5 itself.

=cut
