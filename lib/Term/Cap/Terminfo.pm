package Term::Cap::Terminfo;

# A script that wants only the window's size could run tput instead, so it must start quickly. This file
# has only those methods, and stand-ins that compile the rest when it is first called. Like Term::Cap, the
# module does without warnings.pm, which takes longer to load than all of this.
use strict qw(subs vars);
## no critic (RequireUseStrict RequireUseWarnings RequireArgUnpacking RequireFinalReturn)

our $VERSION = '2.02';

sub size {
    local $! = 0;
    my @entry = ref $_[0] ? ( $_[0]->getnum('cols') // 0, $_[0]->getnum('lines') // 0 ) : ( 0, 0 );
    Term::Cap::Private::window_size( @entry, map { q{} . ( $ENV{$_} // q{} ) } qw(COLUMNS LINES) );
}
sub columns { ( shift->size )[0] }
sub lines   { ( shift->size )[1] }

# The files are read now, which costs little: by the first call the script may have changed its root,
# its folder, its user or @INC. A packed script has no files.
my ($library) = ( $INC{'Term/Cap/Terminfo.pm'} // __FILE__ ) =~ m{(.*)Term/Cap/Terminfo[.]pm\z}s;
my %source;
for my $name ( $INC{'Term/Cap.pm'} ? () : 'Term/Cap.pm', map { "Term/Cap/Terminfo/$_.pm" } qw(Methods Entry Output Colour Nearest Termcap) ) {
    last if !defined $library;
    open my $file, '<:unix', "$library$name" or next;    ## no critic (RequireBriefOpen)
    sysread $file, $source{$name}, -s $file;
}

sub Term::Cap::Private::compile {
    my ($name) = @_;
    local ( $@, $! ) = ( q{}, 0 );
    return require $name if !$source{$name};
    my ($untainted) = $source{$name} =~ /(.*)/s;
    eval "#line 1 $name\n$untainted" or die $@;    ## no critic (ProhibitStringyEval RequireCarping)
    $INC{$name} = "$library$name";                 ## no critic (RequireLocalizedPunctuationVars)
}

# Gives a package stand-ins. The first to be called compiles the part, whose by_name has the real subs.
sub Term::Cap::Private::stand_in {
    my ( $package, $part, @names ) = @_;
    my $subs;
    my $load = sub { Term::Cap::Private::compile("Term/Cap/Terminfo/$part.pm"); $subs = "Term::Cap::Terminfo::$part"->by_name };
    for my $name (@names) {
        *{"${package}::$name"} = sub { goto &{ ( $subs || $load->() )->{$name} } };
    }
}

# The XS hands _tparm the calls that tparm leaves to Perl.
Term::Cap::Private::stand_in(
    __PACKAGE__, 'Methods',
    qw(new nearest name path getflag getnum getstr _tparm tputs foreground background),
    qw(flag_by_varname flag_capnames flag_varnames num_by_varname num_capnames num_varnames str_by_varname str_capnames str_varnames)
);

# This module needs Term::Cap's extension and none of its Perl, but a script may count on having both.
if ( !$source{'Term/Cap.pm'} ) { require Term::Cap }
else {
    require XSLoader;
    XSLoader::load( 'Term::Cap', $Term::Cap::VERSION = $VERSION );
    $INC{'Term/Cap.pm'} = "${library}Term/Cap.pm";    ## no critic (RequireLocalizedPunctuationVars)
    Term::Cap::Private::stand_in( 'Term::Cap', 'Termcap', qw(Tgetent termcap_path carp croak import Private::AUTOLOAD) );
}

1;

__END__

=head1 NAME

Term::Cap::Terminfo - all of a terminal's terminfo entry, as it is stored

=head1 SYNOPSIS

    use Term::Cap::Terminfo;

    my $width = Term::Cap::Terminfo->columns;    # in place of `tput cols`

    my $terminal = Term::Cap::Terminfo->nearest;
    my $ctrl_up  = $terminal->getstr('kUP5');    # what that key sends

    $terminal->tputs( \*STDOUT, 'cup', $terminal->lines - 1, 0 );    # to the last line
    $terminal->tputs( \*STDOUT, 'Smulx', 3 );                        # a curly underline, if it has one
    print $terminal->foreground('#ff8800'), 'misspelt';
    $terminal->tputs( \*STDOUT, $_ ) for qw(sgr0 flash);             # plain again, and the visual bell

=head1 DESCRIPTION

This module is for what the interface of L<Term::Cap> cannot say: capabilities that have no termcap
code, strings that take text or many values, delays that really wait, colours, and the window's size.

Capabilities go by their I<capnames>, such as C<cup>, which L<terminfo(5)> lists. An entry may also have
I<extended> ones, such as C<kUP5>; L<user_caps(5)> describes those. C<infocmp -1x> shows all that your
terminal has.

An object is plain data, and survives threads, C<fork> and L<Storable>.

To start quickly, the module compiles most of its methods when you make the first object, and
C<nearest> and the two for colour at their own first call. Term::Cap comes with it, and is compiled at its
first call or by C<use Term::Cap>.

Those first calls need no file, but are otherwise like a C<require>. They fail inside a L<Safe>
compartment and in a C<__DIE__> handler for a compile error, and a signal handler that runs meanwhile may
be cut short. If that matters, make them early. The module loads Carp only to croak or warn, so
C<use Carp> before a C<chroot>.

=head1 METHODS

=head2 new

    my $terminal = Term::Cap::Terminfo->new($name);

Loads the entry for C<$name>, or for C<$ENV{TERM}> if that is missing or empty. It finds terminfo
L<as Term::Cap does|Term::Cap/WHERE ENTRIES ARE FOUND>, with the same limits and the same rules for a
set-id process. It ignores termcap text, and so C<TERMCAP> and C<TERMPATH>.

If there is no entry it croaks, naming each place that it searched and anything damaged that it found.

=head2 nearest

    my $terminal = Term::Cap::Terminfo->nearest($name);

As C<new>, but it never croaks for want of an entry. Use it where C<TERM> may be unknown on this machine,
as after ssh or sudo, or not set, as under cron. It takes the first of these that loads:

=over

=item 1.

The name itself; or C<dumb>, if there is no name.

=item 2.

C<screen-256color>, for a name that starts with C<tmux> or C<screen>.

=item 3.

The name cut short at a hyphen, longest first, unless that leaves only C<xterm>. So C<foot-extra-direct>
may become C<foot-extra> or C<foot>.

=item 4.

C<xterm-256color>.

=back

For a system without terminfo, such as a bare container, it has two entries of its own. One stands in
for C<dumb>. The other, C<ecma48-256color>, is the last resort. It has 256 colours, the usual attributes,
motion, erasing, inserting and scrolling, a screen of the program's own, and the arrow and paging keys.
It has no function keys and no line drawing.

=head2 name

Returns the name of the entry that was loaded: the one by which it was found, even if that is an alias.
For an object that was stored with version 2.01 it is the name of the entry's file, or undef if there
was none.

=head2 size, columns, lines

    my ( $columns, $lines ) = $terminal->size;
    my $width = Term::Cap::Terminfo->columns;

They return the window's size now, as C<tput cols> and C<tput lines> find it. Each number comes from the
first of these that has it: C<COLUMNS> or C<LINES> in C<%ENV>; the tty on standard error, output or
input; the entry; 80 by 24. Ask again after a C<WINCH> signal.

On the class they use no entry, and need no C<TERM>. In scalar context C<size> gives the lines.

=head2 foreground, background

    print $terminal->foreground('#ff8800'), $terminal->background(4), 'orange on blue';
    print $terminal->tparm('op') // '', "\n";    # back to the usual colours

Each takes C<#rrggbb>, or an index from 0 to 255 into xterm's palette. It returns the bytes for the best
that the terminal can show, or an empty string if it has no colour.

A terminal has true colour if its entry has C<setrgbf> and C<setrgbb>, C<RGB> (as a flag, number or
string) or C<Tc>, or if it has 256 colours and C<COLORTERM> is C<truecolor> or C<24bit>. Any other gets
the nearest of its 256, 88, 16 or 8 colours, and a grey stays a grey. One that can only set pairs of
colours counts as having none.

An index means the same colour on every terminal. That holds on a direct-colour entry such as
C<xterm-direct> too, whose own C<setaf> would read 208 as a blue.

=head2 tparm

    print $terminal->tparm( 'cup', $row, $column );
    print $terminal->tparm( 'initc', 1, 1000, 500, 0 );    # make colour 1 orange

Returns a string capability with up to nine values filled in, and without its delays. It returns undef
if the terminal lacks the capability. A value that you leave out is zero, or empty text.

The bytes are those that L<tput(1)> prints, with two exceptions. C<tput clear> adds C<E3>, which also
erases the scrollback. And C<tput cup> with no values prints the C<%> codes themselves. As with C<tput>, a
NUL in the entry, or a C<%c> of zero, comes out as the byte C<\200>.

A few strings take text. This sets the clipboard:

    use MIME::Base64;
    print $terminal->tparm( 'Ms', 'c', encode_base64( 'some bytes', '' ) ) // '';    # '' for no newlines

Text stays text: a C<%> or a C<< $<5> >> in a value means nothing. A control character in a value that is
sent as text gets a croak, as it could end the terminal's sequence and start another. Only C<pfkey>,
C<pfloc>, C<pfx> and C<pfxl>, which program a function key, accept them. A number such as C<"3\n"> is
fine.

If a value has wide characters, so does the result. A value may also be undecoded UTF-8, but then do not
print the result through a C<:utf8> layer, which can make control characters of its bytes. C<tputs> checks
for that.

The variables C<A> to C<Z>, in which a few entries keep a state, last as long as the object.

=head2 tputs

    $terminal->tputs( $handle, $capname, @values );

Prints what C<tparm> returns, and adds no C<$\>. At a mandatory delay, such as the C<< $<100/> >> in
xterm's C<flash>, it flushes the handle and waits; for a tied handle it calls the tie's C<flush>, if there
is one. One call waits at most 16 times, and five seconds in all. Other delays are left out.

If the handle has a C<:utf8> or C<:encoding> layer, each byte of a value counts as a character, so decode
your text first. It cannot see the layers behind a tie.

It returns 1, 0 if the print fails, or undef if the terminal lacks the capability.

=head2 path

Returns the file that the entry came from, or undef if it came from a variable, from C<infocmp> or from
this module.

=head2 getflag, getnum, getstr

    my $colours = $terminal->getnum('colors');

Each takes a capname, and returns the value: 1, a number, or a string as it is stored, with its C<%>
codes and delays. It returns undef if the entry lacks the capability or cancels it.

=head2 flag_by_varname, num_by_varname, str_by_varname

    my $colours = $terminal->num_by_varname('max_colors');

The same, by the long names of L<terminfo(5)>. An extended capability has only its capname, which
serves here too.

=head2 flag_capnames, num_capnames, str_capnames, flag_varnames, num_varnames, str_varnames

    print "$_\n" for grep { /^k/ } $terminal->str_capnames;

Each returns, sorted, the names of the capabilities of that kind that the terminal has.

=head1 COMING FROM Term::Terminfo

The accessors have the names of L<Term::Terminfo>'s. The two modules differ in these ways:

=over

=item *

Without C<TERM>, that module loads C<vt100>. Here C<new> croaks, and C<nearest> gives C<dumb>.

=item *

That module lists no extended names.

=item *

It may give the window's size as C<cols> and C<lines>. Here C<getnum> gives the entry's, so use
L</"size, columns, lines">.

=back

=head1 DIAGNOSTICS

All but the last are croaks. L<Term::Cap/LIMITS> gives the limits on an entry and on output.

=over

=item TERM not set

=item No terminfo entry for 'I<name>' in I<places>

From C<new>.

=item 'I<text>' is not a colour: give an index from 0 to 255, or '#rrggbb'

From C<foreground> and C<background>.

=item Not a filehandle

=item Too many values: a terminfo string takes at most 9

=item Value I<n> is text, but must be a number

=item Value I<n> holds a control character

=item A value is beyond the limit of 32 bits for a terminfo string

=item The result exceeds the limit of 16 MiB for one call's output

From C<tparm> and C<tputs>. Nothing has been printed.

=item Wide character in tputs

A warning, as from C<print>: the handle has no layer for such a character.

=back

=head1 SEE ALSO

F<examples/window.pl> in the distribution is a whole program that uses the window's size, true colour
and Ctrl-Up.

L<Term::Cap>, L<terminfo(5)>, L<user_caps(5)>, L<tput(1)>

=head1 AUTHORS AND LICENCE

By the Term::Cap in Rust contributors. The accessors' names are those of Paul Evans's Term::Terminfo.

This is free software, under the same terms as Perl 5 itself.

=cut
