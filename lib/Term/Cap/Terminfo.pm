package Term::Cap::Terminfo;

# A script that wants only the window's size must start as fast as one that runs tput. So this file
# has only those methods, and loads only what Term::Cap does.
use strict;
## no critic (RequireUseWarnings RequireArgUnpacking RequireFinalReturn ProhibitAutoloading)

require Term::Cap;    # its extension has this module's XSUBs too, tparm among them

our $VERSION = '2.02';

sub size {
    local $! = 0;
    my @entry = ref $_[0] ? ( $_[0]->getnum('cols') // 0, $_[0]->getnum('lines') // 0 ) : ( 0, 0 );
    Term::Cap::Private::window_size( @entry, map { q{} . ( $ENV{$_} // q{} ) } qw(COLUMNS LINES) );
}
sub columns { ( shift->size )[0] }
sub lines   { ( shift->size )[1] }

# The other methods are loaded when one is first looked for.
my $is_loaded;
my $load = sub { local ( $@, $! ) = ( q{}, 0 ); $is_loaded ||= require Term::Cap::Terminfo::Methods };
sub AUTOLOAD { $load->(); goto &{ Term::Cap::Terminfo::Methods::find( our $AUTOLOAD, $_[0] ) } }
sub can      { $load->(); goto &UNIVERSAL::can }
sub DESTROY  { }
sub new;    # declared, lest a subclass's own AUTOLOAD take the call

# A relative folder in @INC would be lost at the script's first chdir.
$load->() if index( __FILE__, q{/} ) != 0;

1;

__END__

=head1 NAME

Term::Cap::Terminfo - all of a terminal's terminfo entry, as it is stored

=head1 SYNOPSIS

    use Term::Cap::Terminfo;

    my $terminal = Term::Cap::Terminfo->new;

    my ( $columns, $lines ) = $terminal->size;
    my $ctrl_up = $terminal->getstr('kUP5');    # what that key sends

    $terminal->tputs( \*STDOUT, 'cup', $lines - 1, 0 );    # to the last line
    $terminal->tputs( \*STDOUT, 'Smulx', 3 );              # a curly underline, if it has one
    print 'misspelt', $terminal->tparm('sgr0');
    $terminal->tputs( \*STDOUT, 'flash' );                 # the visual bell

=head1 DESCRIPTION

This module is for what the interface of L<Term::Cap> cannot say: capabilities that have no termcap
code, strings that take text or many values, delays that really wait, and the window's size.

Capabilities go by their I<capnames>, such as C<cup>, which L<terminfo(5)> lists. An entry may also have
I<extended> ones, such as C<kUP5>; L<user_caps(5)> describes those. C<infocmp -1x> shows all that your
terminal has.

The accessors have the names of L<Term::Terminfo>'s, so a script that uses those needs only the class
changed. An object is plain data, and survives threads, C<fork> and L<Storable>.

=head1 METHODS

=head2 new

    my $terminal = Term::Cap::Terminfo->new($name);

Loads the entry for C<$name>, by default C<$ENV{TERM}>. It finds terminfo
L<as Term::Cap does|Term::Cap/WHERE ENTRIES ARE FOUND>, with the same limits and the same rules for a
set-id process. It ignores termcap text, and so C<TERMCAP> and C<TERMPATH>.

If there is no entry it croaks, naming each place that it searched and anything damaged that it found.

=head2 tparm

    print $terminal->tparm( 'cup', $row, $column );
    print $terminal->tparm( 'initc', 1, 1000, 500, 0 );    # make colour 1 orange
    print $terminal->tparm( 'Ms', 'c', $text_in_base64 );  # set the clipboard

Returns what L<tput(1)> prints for a string capability and up to nine values, without its delays. It
returns undef if the terminal lacks the capability. A missing value is zero, or empty text, even where
C<tput> with no values would print the codes themselves. Without values, a C<%> in a string that takes
none is only a character.

Text stays text: a C<%> or a C<< $<5> >> in a value means nothing. A control character in one gets a
croak, as it could end the terminal's sequence and start another. Only C<pfkey>, C<pfloc>, C<pfx> and
C<pfxl>, which program a function key, accept control characters. If a value has wide characters, so
does the result.

The variables C<A> to C<Z>, in which a few entries keep a state, last as long as the object. As with
C<tput>, a NUL in the entry, or a C<%c> of zero, comes out as the byte C<\200>.

=head2 tputs

    $terminal->tputs( $handle, $capname, @values );

Prints what C<tparm> returns. At a mandatory delay, such as the C<< $<100/> >> in xterm's C<flash>, it
flushes the handle and waits. One call waits at most 16 times, and five seconds in all. Other delays
are left out.

It returns 1, 0 if the print fails, or undef if the terminal lacks the capability.

=head2 size

    my ( $columns, $lines ) = $terminal->size;

Returns the window's size now, as C<tput cols> and C<tput lines> find it. Each number comes from the
first of these that has it: C<COLUMNS> or C<LINES> in C<%ENV>; the tty on standard error, output or
input; the entry; 80 by 24. Call it again after a C<WINCH> signal.

=head2 path

Returns the file that the entry came from, or undef if it came from a variable or from C<infocmp>.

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

=head1 TRUE COLOUR

Few entries offer it, even for terminals that can show it: xterm-256color does not, and xterm-direct
does. An entry has either the string C<setrgbf>, or the flag C<RGB>, with which C<setaf> takes 0xRRGGBB.

    my $orange = $terminal->tparm( 'setrgbf', 255, 136, 0 )
      // $terminal->tparm( 'setaf', $terminal->getflag('RGB') ? 0xff8800 : 3 );    # or else yellow

=head1 DIAGNOSTICS

All are croaks. L<Term::Cap/LIMITS> gives the limits on an entry and on output.

=over

=item TERM not set

=item No terminfo entry for 'I<name>' in I<places>

From C<new>.

=item Not a filehandle

=item Too many values: a terminfo string takes at most 9

=item Value I<n> is text, but must be a number

=item Value I<n> holds a control character

=item A value is beyond the limit of 32 bits for a terminfo string

=item The result exceeds the limit of 16 MiB for one call's output

From C<tparm> and C<tputs>. Nothing has been printed.

=back

=head1 SEE ALSO

F<examples/window.pl> in the distribution is a whole program that uses the window's size, true colour
and Ctrl-Up.

L<Term::Cap>, L<terminfo(5)>, L<user_caps(5)>, L<tput(1)>

=head1 AUTHORS AND LICENCE

By the Term::Cap in Rust contributors. The accessors' names are those of Paul Evans's Term::Terminfo.

This is free software, under the same terms as Perl 5 itself.

=cut
