package Term::Cap::Terminfo;

use strict;
use warnings;

use Term::Cap ();    # its extension has this module's XSUBs too, tparm among them

our $VERSION = '2.02';

my $LONGEST_WAIT = 5;    # seconds, in one call

# Scripts load this module in place of running tput, so it puts off loading others. Returns whether
# the file is loaded. A plain `require` would change the caller's $@ and $!.
my $try_to_load = sub {
    my ($file) = @_;
    local ( $@, $!, $SIG{__DIE__} ) = ( q{}, 0 );
    return eval { require $file };
};

# Returns the object, or undef and why there is none.
my $load = sub {
    my ( $class, $name ) = @_;
    utf8::downgrade( $name = "$name", 1 );
    local $! = 0;
    my %self = ( name => $name );
    ( my $failure, @self{qw(path flag num str)} ) = Term::Cap::Private::load_terminfo( Term::Cap::Private::environment(), $name );
    return $failure ? ( undef, $failure ) : bless \%self, $class;
};

sub new {
    my ( $class, $name ) = @_;
    $name = $ENV{TERM}               if !length $name;
    Term::Cap::croak('TERM not set') if !length $name;
    my ( $self, $failure ) = $load->( $class, $name );
    return $self // Term::Cap::croak($failure);
}

sub path { my ($self) = @_; return $self->{path} }

sub getflag { my ( $self, $capname ) = @_; return $self->{flag}{$capname} }
sub getnum  { my ( $self, $capname ) = @_; return $self->{num}{$capname} }
sub getstr  { my ( $self, $capname ) = @_; return $self->{str}{$capname} }

# Returns the standard capabilities of a kind: their varnames by capname, and the reverse.
my %standard;
my $standard = sub {
    my ($kind) = @_;
    @standard{qw(flag num str)} = map { my %varname = / (\S+) (\S+)/g; [ \%varname, { reverse %varname } ] } Term::Cap::Private::standard_names()
      if !%standard;
    return @{ $standard{$kind} };
};

# An extended capability has only its capname, which serves as its varname too.
my $by_varname = sub {
    my ( $kind, $self, $name ) = @_;
    my ( $varname_of, $capname_of ) = $standard->($kind);
    return $self->{$kind}{ $capname_of->{$name} // q{} } // ( $varname_of->{$name} ? undef : $self->{$kind}{$name} );
};

my $sorted_names = sub {
    my ( $kind, $self, $renamed ) = @_;
    my @names = sort map { $renamed->{$_} // $_ } keys %{ $self->{$kind} };
    return @names;
};

## no critic (RequireArgUnpacking)
sub flag_by_varname { return $by_varname->( 'flag', @_ ) }
sub num_by_varname  { return $by_varname->( 'num',  @_ ) }
sub str_by_varname  { return $by_varname->( 'str',  @_ ) }

sub flag_capnames { return $sorted_names->( 'flag', shift ) }
sub num_capnames  { return $sorted_names->( 'num',  shift ) }
sub str_capnames  { return $sorted_names->( 'str',  shift ) }

sub flag_varnames { return $sorted_names->( 'flag', shift, $standard->('flag') ) }
sub num_varnames  { return $sorted_names->( 'num',  shift, $standard->('num') ) }
sub str_varnames  { return $sorted_names->( 'str',  shift, $standard->('str') ) }
## use critic

sub size {
    my ($self) = @_;
    my @entry = map { $self->getnum($_) // 0 } qw(cols lines);
    local $! = 0;
    return Term::Cap::Private::window_size( @entry, map { q{} . ( $ENV{$_} // q{} ) } qw(COLUMNS LINES) );
}

# Returns a capability's text, then each pause's place in it and milliseconds; or nothing if the
# terminal lacks it. If `$is_wide`, the bytes of a value count as characters.
my $evaluate = sub {
    my ( $self, $is_wide, $capname, @values ) = @_;
    Term::Cap::croak('Not a Term::Cap::Terminfo object') if ref $self->{str} ne 'HASH';
    $capname = q{} . ( $capname // q{} );
    my $string = $self->{str}{$capname} // return;
    for my $text ( $string, @values ) {
        $text = "$text" if ref $text || length $text;    # false must stay a number
        $is_wide ||= utf8::is_utf8($text) && $text =~ /[^\0-\x7f]/;
    }
    my $has_variables = exists $self->{variables};
    my ( $text, $variables, @pauses ) =
      Term::Cap::Private::evaluate( $capname, $string, $has_variables ? $self->{variables} : undef, $is_wide ? 1 : 0, @values );
    $self->{variables} = $variables if $has_variables || $variables =~ tr/\0//c;
    return $text, @pauses;
};

# The XS hands over any call to tparm that has more than plain integers.
sub Term::Cap::Private::tparm {    ## no critic (ProhibitQualifiedSubDeclarations)
    my ( $self, @arguments ) = @_;
    my ($text) = $evaluate->( $self, 0, @arguments );
    return $text;
}

my $flush_and_wait = sub {
    my ( $glob, $seconds ) = @_;
    if    ( my $tie = tied *{$glob} )        { $tie->flush if $tie->can('flush') }
    elsif ( $try_to_load->('IO/Handle.pm') ) { IO::Handle::flush($glob) }

    # A signal ends a sleep early. If no time seems to have passed, there is no knowing how much is left.
    my $has_clock = $try_to_load->('Time/HiRes.pm');
    while ( $seconds > 0 ) {
        my $slept = $has_clock ? Time::HiRes::sleep($seconds) : $seconds - ( select undef, undef, undef, $seconds )[1];
        last if $slept <= 0;
        $seconds -= $slept;
    }
    return;
};

sub tputs {
    my ( $self, $handle, @arguments ) = @_;
    my $glob = do { local $@ = q{}; eval { \*{$handle} } } // Term::Cap::croak('Not a filehandle');
    my $is_tied = tied *{$glob};
    my $is_utf8 = !$is_tied && grep { $_ eq 'utf8' } PerlIO::get_layers( $glob, output => 1 );
    my ( $text, @pauses ) = $evaluate->( $self, $is_utf8, @arguments ) or return undef;    ## no critic (ProhibitExplicitReturnUndef)
    warnings::warnif( utf8 => 'Wide character in tputs' ) if !$is_tied && !$is_utf8 && $text =~ /[^\0-\xff]/;

    no warnings;    ## no critic (ProhibitNoWarnings) one would name this file, and the result says that a print failed
    my ( $start, $seconds_left ) = ( 0, $LONGEST_WAIT );
    push @pauses, length $text;
    while ( my ( $end, $milliseconds ) = splice @pauses, 0, 2 ) {
        my $piece = substr $text, $start, $end - $start;
        $start = $end;

        # printf adds no $\, but a tie need not have PRINTF.
        ( $is_tied ? do { local $\ = undef; print {$glob} $piece } : printf {$glob} '%s', $piece ) or return 0;
        next if !defined $milliseconds;
        my $seconds = $milliseconds / 1000 < $seconds_left ? $milliseconds / 1000 : $seconds_left;
        $seconds_left -= $seconds;
        $flush_and_wait->( $glob, $seconds );
    }
    return 1;
}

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
