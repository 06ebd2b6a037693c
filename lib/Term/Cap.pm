package Term::Cap;

# Tgetent's defaults and croaks, and the Perl that serves each call which the XS hands over. The manual follows.
#
# The debugger loads this module, so it loads nothing else that it can do without. And core has no
# `use warnings`: a caller gets none from the subs below.
use strict;
## no critic (RequireUseWarnings)

our $VERSION = '2.05';

# Under another series of Perl, the extension would end the process in a way that no eval can catch. The releases of a
# development series, which is odd, do not even suit each other.
my $PERL      = sprintf '%vd', $^V;
my $BUILT_FOR = $PERL;    # make puts its own Perl's version here
if ( $BUILT_FOR ne $PERL && !( $BUILT_FOR =~ /\A(5[.]\d*[02468][.])/ && index( $PERL, $1 ) == 0 ) ) {
    die __FILE__ . " was built for Perl $BUILT_FOR, but this is Perl $PERL: reinstall Term::Cap, or remove it\n";
}

# Tputs, Tgoto, Tpad and Trequire are XSUBs, in xs/Cap.xs.
require XSLoader;
XSLoader::load( __PACKAGE__, $VERSION );
delete $Term::Cap::{bootstrap};    # XSLoader leaves this sub, which a subclass would take for DynaLoader's method

# Milliseconds for each character, by BSD speed code.
my @PADDING_BY_CODE = ( 0, 200, 133.3, 90.9, 74.3, 66.7, 50, 33.3, 16.7, 8.3, 5.5, 4.1, 2, 1, 0.5, 0.2 );

sub carp  { require Carp; goto &Carp::carp }
sub croak { require Carp; goto &Carp::croak }

sub termcap_path {
    my @files = split /\0/, Term::Cap::Private::termcap_files( Term::Cap::Private::environment(), "$^O" );
    return @files;
}

sub Tgetent {
    my ( $class, $self ) = @_;
    $self //= {};
    bless $self, $class;

    if ( !$self->{OSPEED} ) {
        carp('OSPEED was not set, defaulting to 9600') if $^W;
        $self->{OSPEED} = 9600;
    }
    my $speed = $self->{OSPEED};
    $self->{PADDING} = $speed < @PADDING_BY_CODE ? $PADDING_BY_CODE[$speed] : 10_000 / $speed;

    my $name = $self->{TERM};
    if ( !$name ) {
        $name = $ENV{TERM} || ( $^O eq 'MSWin32' ? 'dumb' : croak('TERM not set') );
        $self->{TERM} = $name;
    }

    my ( $failure, $errno, $text, @left_to_store ) = Term::Cap::Private::search( $self, $name );
    if ($failure) {
        $failure .= ': ' . ( $! = $errno ) if $errno;    ## no critic (RequireLocalizedPunctuationVars)
        croak($failure);
    }
    while ( my ( $key, $value ) = splice @left_to_store, 0, 2 ) { $self->{$key} //= $value }
    $self->{TERMCAP} = $text;
    return $self;
}

# This one private sub is compiled here, so that a tied handle or a layer is called from Term::Cap,
# and -w applies, as with core.
sub Term::Cap::Private::print_to {
    my ( $text, $handle ) = @_;
    print {$handle} $text if $handle;
    return $text;
}

# The other subs have a package of their own, so that they are no subclass's methods. Those that are
# called here but not defined are XSUBs, which take only plain copies: no tie, and no object.
package Term::Cap::Private;    ## no critic (ProhibitMultiplePackages)

# This is `no warnings`, without the module: an odd argument is no cause for one, even under -w.
BEGIN { ${^WARNING_BITS} = q{} }    ## no critic (RequireLocalizedPunctuationVars)

# Carp blames the first caller that neither trusts this package nor is trusted by it. For it to blame
# the line that it does with core, this package and Term::Cap must trust each other.
our @CARP_NOT = ('Term::Cap');

sub croak {
    my ($message) = @_;
    local @Term::Cap::CARP_NOT = ( __PACKAGE__, @Term::Cap::CARP_NOT ? @Term::Cap::CARP_NOT : @Term::Cap::ISA );
    return Term::Cap::croak($message);
}

# ---- Finding an entry ----

# Returns what a search depends on, in the order that xs/load.inc reads it.
sub environment {
    my @values = @ENV{qw(TERMCAP TERMPATH HOME TERMINFO TERMINFO_DIRS PATH)};
    for my $value (@values) { $value = "$value" if defined $value }
    utf8::downgrade( $values[0], 1 );    # TERMCAP stands for a file's text, which is bytes
    return @values, ${^TAINT};
}

# Returns what load_termcap does, in xs/Load.xs.
sub search {
    my ( $self, $name ) = @_;
    local $! = 0;
    utf8::downgrade( $name = "$name", 1 );

    # As with core, a script may choose the files by replacing termcap_path.
    return load_termcap( environment(), $name, join( "\0", Term::Cap::termcap_path() ), $self );
}

# ---- The calls that the XS hands over ----
#
# An XSUB does a call whose values are all plain, and hands any other to the sub of the same name
# here. Perl's own operators then deal with ties, overloading, taint and locked hashes.

sub Tpad {
    my ( $self, $string, $count, $handle ) = @_;
    my $text     = "$string";
    my @settings = may_need_settings($text) ? settings($self) : ();
    my $result   = pad( $text, plain_number($count), @settings ) // $string;
    return $handle ? print_to( $result, $handle ) : $result;
}

sub Tputs {
    my ( $self, $code, $count, $handle ) = @_;
    $code  = "$code"              if ref $code;
    $count = plain_number($count) if ref $count;
    return Tpad( $self, $self->{"_$code"}, $count, $handle ) if $count > 1;

    if ( !exists $self->{$code} ) {
        $self->{$code} = exists $self->{"_$code"} ? Tpad( $self, $self->{"_$code"}, 1 ) : undef;
    }
    return $handle ? print_to( $self->{$code}, $handle ) : $self->{$code};
}

sub Tgoto {
    my ( $self, $code, $column, $row, $handle ) = @_;
    my $string   = $self->{"_$code"};
    my $text     = "$string";
    my @settings = may_need_settings($text) ? settings($self) : ();
    my $result   = expand( $text, plain_number($column), plain_number($row), @settings ) // return 'OOPS';
    return $handle ? print_to( $result, $handle ) : $result;
}

sub Trequire {
    my ( $self, @codes ) = @_;
    my @missing = grep { !$self->{"_$_"} } @codes;
    return @missing ? croak("Terminal does not support: (@missing)") : 0;
}

# Returns what padding and the steps of `%.` depend on. A locked hash dies for a key that it lacks.
sub settings {
    my ($self) = @_;
    my @values;
    for my $key (qw(PADDING _pc _up _bc)) { push @values, exists $self->{$key} ? $self->{$key} : undef }
    my ( $padding, $pad_character, $up, $left ) = @values;    ## no critic (ProhibitAmbiguousNames)
    return plain_number($padding), "$pad_character", $up ? "$up" : q{}, "$left";
}

# Adding zero will not do for an object: it need not overload addition, and if it does the sum may be
# another object. Packing it as a floating-point number asks only for its value.
sub plain_number {
    my ($value) = @_;
    return ref $value ? unpack( 'F', pack 'F', $value ) : 0 + $value;
}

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

=head1 DESCRIPTION

Term::Cap looks up what a terminal can do, and gives the bytes that make it do so. Each such
I<capability> has a short code, such as C<cl> for clearing the screen. L<terminfo(5)> lists the codes,
in its column "TCap Code".

This version takes the place of the pure-Perl Term::Cap that comes with Perl, called "core" below. It
has the same interface and the same results, but for the corrections under L</DIFFERENCES FROM CORE>.

Use L<Term::Cap::Terminfo> for what this interface cannot say: the window's size, what a key such as
Ctrl-Up sends, colours such as C<#ff8800>, and strings that take text or more than two numbers.

=head1 RECIPES

Start with these lines, or with those for L</An unknown terminal>, and put any of the other recipes after
them. The helper C<string> returns a capability, or an empty string if the terminal lacks it.

    use Term::Cap;

    my $terminal = Term::Cap->Tgetent( { OSPEED => 9600 } );
    sub string { return $terminal->Tputs(shift) // '' }
    $| = 1;

=head2 An unknown terminal

C<Tgetent> croaks if C<TERM> is not set, as under cron, or if this machine has no entry for it, as after
ssh or sudo. To go on with the L<nearest|Term::Cap::Terminfo/nearest> entry, and at worst with C<dumb>,
start with these lines B<in place of> those above:

    use Term::Cap;
    use Term::Cap::Terminfo;

    sub load { my ($name) = @_; return eval { Term::Cap->Tgetent( { TERM => $name, OSPEED => 9600 } ) } }
    my $terminal = load( $ENV{TERM} ) // load( Term::Cap::Terminfo->nearest->name ) // load('dumb') // die $@;
    sub string { return $terminal->Tputs(shift) // '' }
    $| = 1;

=head2 Colour

C<Co> is the number of colours. C<AF> sets the text's colour, C<AB> the background, and C<op> resets
both. Colours 0 to 7 are black, red, green, yellow, blue, magenta, cyan and white.

    print $terminal->Tgoto( 'AF', 0, 1 ) if $terminal->{_Co};
    print 'red', string('op'), " and plain\n";

The colour goes last, in the place of the row. C<Tgoto( 'AF', 1 )> gives a column of 1 and no row, so
it asks for colour 0, which is black.

=head2 A box

C<as> switches to the line-drawing characters and C<ae> switches back. Some terminals need C<eA> first,
once. C<ac> holds pairs: a VT100's letter for a piece of line, then this terminal's character for it.

    my %piece = ( qw(l + k + m + j + q - x |), split //, $terminal->{_ac} // '' );

    print string('eA');
    for my $row ( 'lqqqqk', 'x    x', 'mqqqqj' ) {
        print string('as'), ( map { $piece{$_} // $_ } split //, $row ), string('ae'), "\n";
    }

=head2 Arrow keys

The arrow keys send the strings C<ku>, C<kd>, C<kl> and C<kr>, but only after you print C<ks>. Print
C<ke> to end that mode.

    my %arrow;
    $arrow{ $terminal->{"_$_"} // '' } = $_ for qw(ku kd kl kr);

    my $modes = `stty -g`;
    system 'stty -icanon -echo -isig';    # pass each key on at once, even Ctrl-C
    print string('ks'), "Press an arrow key\n";
    sysread STDIN, my $bytes, 16;
    print string('ke'), 'That was ', $arrow{$bytes} // 'another key', "\n";
    system "stty $modes";

=head2 A full-screen program

C<ti> switches to a screen of the program's own, and C<te> brings the user's back. C<vi> hides the
cursor, and C<ve> shows it. An C<END> block runs after C<exit> and C<die>, but not after a signal, so
turn those into C<exit>. Then send the signal again, or a shell's loop would go on after Ctrl-C. A
destructor can do that last, after every C<END> block, though not on Perl 5.12.

    my $owner = $$;    # a forked child runs the END block too, and must leave the screen alone
    END { print string('ve'), string('te') if $owner && $owner == $$ }

    $SIG{$_} = sub { bless \( our $fatal = shift ), 'Resend'; exit 1 } for qw(HUP INT QUIT TERM);
    sub Resend::DESTROY { my $signal = ${ $_[0] }; $SIG{$signal} = 'DEFAULT'; kill $signal => $$ }

    print string('ti'), string('vi'), string('cl');
    print $terminal->Tgoto( 'cm', 10, 5 ), 'Press Enter to leave';
    <STDIN>;

L<Term::Cap::Terminfo/RECIPES> has a whole program, which also reads keys and copes with Ctrl-Z and a resize.

=head2 The window's size

C<_co> and C<_li> are B<not> the window's size. They are what the terminal's entry says, often 80 and
24, and some entries have neither. Ask L<Term::Cap::Terminfo|Term::Cap::Terminfo/"size, columns, lines">:

    use Term::Cap::Terminfo;

    my ( $columns, $lines ) = Term::Cap::Terminfo->size;
    print "$columns by $lines\n";

=head2 The line's speed

Speed matters only to a terminal that needs padding: filler bytes that give it time, as a real VT100
does. C<getospeed> usually returns a value that C<OSPEED> takes. But from 57,600 bits a second up, Linux
with musl, or with a glibc before 2.42, returns a code from 4097 to 4111.

    use POSIX ();

    my $termios = POSIX::Termios->new;
    my $speed   = $termios->getattr( fileno STDOUT ) && $termios->getospeed || 9600;
    $speed = $speed == 4097 ? 57_600 : 115_200 if $speed > 4096 && $speed < 4112;

    $terminal = Term::Cap->Tgetent( { TERM => $terminal->{TERM}, OSPEED => $speed } );
    printf "A character takes %.1f ms\n", $terminal->{PADDING};

=head2 Which entry was loaded

The key C<TERMCAP> holds the entry, which starts with its names. The other lines show where it may be from, in
the order of L</WHERE ENTRIES ARE FOUND>.

    use Term::Cap::Terminfo;

    print 'Loaded ', $terminal->{TERMCAP} =~ /([^:]*)/, ', with ', $terminal->{_Co} || 'no', " colours\n";
    print "The variable TERMCAP is set\n" if $ENV{TERMCAP};
    print "A termcap file: $_\n" for Term::Cap::termcap_path();
    print 'In terminfo: ', eval { Term::Cap::Terminfo->new( $terminal->{TERM} )->path } // 'no file', "\n";

Inside GNU screen this shows eight colours, even for C<screen-256color>. screen sets the variable C<TERMCAP>, and
that wins over terminfo. For all 256, C<delete $ENV{TERMCAP}> before you call C<Tgetent>.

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

Returns the capability with its padding (see L</Tpad>). It returns undef if the terminal lacks the
capability, and an empty string if the entry cancels it, as in C<md@>. It is for strings: it would take
a number for a delay, so read one from the hash, as C<< $terminal->{_Co} >>.

C<$count> is the number of lines that the operation affects. With a count of at most 1, or none, the
result is kept in C<< $terminal->{$code} >>, and later calls return what that key holds.

=head2 Tgoto

    my $bytes = $terminal->Tgoto( $code, $column, $row, $handle );

Returns the capability with its C<%> codes filled in, and its padding. The string gets the row first
and the column second, so a capability with one parameter takes it as C<$row>. The column is also the
count for padding.

A capability that the terminal lacks gives an empty string. An unknown C<%> code gives C<OOPS>, and
nothing is printed.

    %d     send the next value in decimal
    %2 %3  the same, filled with zeros to two or three digits
    %.     send it as a character
    %+x    add the code of x, and send it as a character
    %>xy   add the code of y to it, if it exceeds the code of x
    %B     make it binary-coded decimal
    %D     subtract twice its remainder by 16
    %r     swap the two values
    %i     add one to both values
    %n     exclusive-or both values with 0140
    %%     send a percent sign

So C<\E[%i%d;%dH> at column 9 and row 4 gives C<\E[5;10H>. A character above 255 is a wide one. But
as in C, C<%+x> wraps at 256 if the code of x is from 128 to 255, so C<%+\377> subtracts one.

A tty driver may change the characters 0, 4 and 10. For those values C<%.> sends 1, 5 or 11, and adds a
motion after the string to make up for it. As in core, that is C<_bc> (left) for a row and C<_up> for a
column, which is the wrong way round.

A string that holds any of C<%p1> to C<%p9> is in the notation of L<terminfo(5)> instead. There the row
is C<%p1>, the column is C<%p2>, and C<< $<5> >> is a delay. Other parameters and all variables start at
zero. A string that needs text for a parameter gives C<OOPS>.

=head2 Tpad

    my $bytes = $terminal->Tpad( $string, $count, $handle );

Returns C<$string> with its delay turned into padding: characters that keep the line busy while a slow
terminal works. The delay is the number of milliseconds that the string starts with, and a C<*> after
it multiplies it by C<$count>. The padding is as many copies of C<_pc> as the line sends in that time.

At 9,600 bits a second, C<Tpad( "5*\e[M", 2 )> is C<"\e[M"> and ten NULs. There is no padding at
100,000 bits a second and above.

=head2 Trequire

    $terminal->Trequire(qw(cl cm));

Croaks, naming them, if any of the capabilities is missing or false. Otherwise it returns 0.

=head1 FUNCTIONS

=head2 termcap_path

    my @files = Term::Cap::termcap_path();

Returns the termcap files that C<Tgetent> would search now, leaving out those that do not exist. In
scalar context it counts them.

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

Termcap is the old format, in text files. Terminfo is its compiled successor, and all that most systems
now have. C<Tgetent> reads C<%ENV> at the time of the call, keeps nothing between calls, and takes the
first of these that has the terminal:

=over

=item 1.

C<TERMCAP>, if it holds the text of an entry.

=item 2.

Termcap files. The first is C<TERMCAP>, if it starts with a slash. Then come those in C<TERMPATH>,
between colons or blanks; or, if that is not set, F<~/.termcap>, F</etc/termcap> and
F</usr/share/misc/termcap>.

=item 3.

Terminfo, unless C<TERMCAP> or C<TERMPATH> named a file that exists. It is looked for in C<TERMINFO>,
F<~/.terminfo>, C<TERMINFO_DIRS>, then the system's directories. Both variables are lists with colons. An
item is a directory, or a whole entry (C<hex:...>, C<b64:...>), as C<infocmp -x -0 -q -Q1> prints it. Such
an entry may be wrapped over lines, with or without a backslash at the end of each. A damaged entry is passed over
for a later one.

=item 4.

The program C<infocmp>, if step 3 found nothing by that name. This serves systems where ncurses
keeps terminfo in a hashed database. NetBSD's own C<infocmp> takes other options, so there this step fails,
as core does. It runs without a shell, and one call of C<Tgetent> gives up after it has waited five seconds.
Meanwhile your signal handlers run as their signals come, and their time does not count. If one dies, that
ends the search and reaches you. If a signal kills C<infocmp>, the search fails.

On Linux this step is skipped if it would only repeat step 3: the build found that the system's C<infocmp>
reads just the usual directories, that program is the first in C<PATH>, and neither C<TERMINFO> nor
C<TERMINFO_DIRS> is set.

=item 5.

For the terminal C<dumb>, if there is no termcap file, a built-in entry.

=back

An entry inherits from another with C<tc=>. That one is looked for in the same file and the later
ones, then as in steps 3 and 4. So this F<~/.termcap> changes one number, and takes the rest from
terminfo's C<xterm>:

    xterm-256color:Co#99:tc=xterm:

=head2 Capabilities from terminfo

The object gets each terminfo capability that has a termcap code. It also gets an extended one, which
the entry itself names, if that name has two characters and is no standard code. A string is converted
to termcap's C<%> codes if C<Tgoto> would still send the right bytes. Otherwise it keeps terminfo's.

Some scripts take every string in the hash for a key on the keyboard, so those that would mislead them
are left out. L<Term::Cap::Terminfo> still has them.

=over

=item *

The labels of function keys: C<l0> to C<l9>, C<la>, C<lh> and C<lw>.

=item *

A string that would hide an arrow key, unless core has it too. For example, if End (C<@7>) sends the
same bytes as Down, there is no C<_@7>. Nor is there a key for a string that is only how an arrow key
starts: C<\E>, C<\E[> or C<\EO>.

=back

=head1 DIFFERENCES FROM CORE

Each is a place where core croaks, loses data or sends wrong bytes. The distribution's
F<docs/differences.md> has the details, and a few side effects of native code.

=over

=item *

Terminfo is read directly, so there are colours and many more capabilities. A termcap file in a default
place does not hide it.

=item *

C<%%>, C<%B>, C<%n> and C<%D> work. Newlines, long text and leading digits survive C<Tgoto> and padding.

=item *

Escapes such as C<\233>, C<\e> and C<\:> are decoded, and codes such as C<@7> and C<k;> are kept.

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

    A termcap file                           64 MiB
    An entry, with all that it inherits       1 MiB
    A compiled terminfo entry                 1 MiB
    The depth of tc=                         64
    An entry's tc= look-ups in terminfo      64
    The output of one call                   16 MiB
    A value for a terminfo string            32 bits

Below them, time and memory grow in line with the input.

=head1 ENVIRONMENT

L</WHERE ENTRIES ARE FOUND> has the details.

    TERM           The terminal's name, if Tgetent is given none
    TERMCAP        An entry's text, or the first termcap file
    TERMPATH       The termcap files, in place of the usual ones
    HOME           The directory that holds .termcap and .terminfo
    TERMINFO       The first places to look for terminfo
    TERMINFO_DIRS  More places, before the system's
    PATH           Where infocmp is

=head1 DIAGNOSTICS

All but the first are croaks.

=over

=item I<file> was built for Perl I<version>, but this is Perl I<version>: reinstall Term::Cap, or remove it

C<use Term::Cap> dies with this if a copy, such as one under local::lib, has outlived its Perl. Use
C<cpanm --reinstall>, or C<cpanm --uninstall Term::Cap> to get core back (with C<sudo>, if root installed it).
An update within a stable series, as
from 5.36.0 to 5.36.3, needs neither.

=item TERM not set

There is no C<TERM> in the hash or in the environment.

=item Can't find a valid termcap file

There is no termcap file, and terminfo lacks the terminal. If its only terminfo entry is cut off or
corrupt, the message goes on to say where that is. To see every place that was searched, ask
L<Term::Cap::Terminfo>:

    perl -MTerm::Cap::Terminfo -le 'print Term::Cap::Terminfo->new->path'

=item failed termcap lookup on I<name>

The termcap files lack the terminal, or an entry that it names with C<tc=>. Terminfo lacks it too, or
was not searched because C<TERMCAP> or C<TERMPATH> names a file, or C<infocmp> failed.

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

A set-id process, or one whose real and effective ids have come to differ, ignores C<TERMINFO>,
C<TERMINFO_DIRS> and F<~/.terminfo>, and does not run C<infocmp>. Like core, it still reads C<TERMCAP>,
C<TERMPATH> and F<~/.termcap>. A terminal's name that holds a slash or a NUL never becomes a path, and
anything but a regular file is passed over.

Under C<-T>, the C<TERMCAP> key is tainted and the capabilities are not, as in core. A result is
tainted if its string, its numbers or its padding are, even where core's patterns would launder it.
C<infocmp> is left out if C<PATH> is tainted or has a relative or world-writable directory.

Objects work across threads and C<fork>, and inside a L<Safe> compartment.

=head1 SEE ALSO

L<Term::Cap::Terminfo>, L<termcap(5)>, L<terminfo(5)>, L<infocmp(1)>

=head1 AUTHORS AND LICENCE

By the Term::Cap in Rust contributors. The interface is that of Perl's own Term::Cap.

This is free software, under the same terms as Perl 5 itself.

=cut
