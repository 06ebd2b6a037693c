package Term::Cap::Terminfo;

use strict;
use warnings;

use Carp       qw(croak);
use List::Util qw(min);
use Term::Cap ();    # its extension has this module's XSUBs too, tparm among them

our $VERSION = '2.01';

# A croak from the XS then names the script's line, not one in tputs.
our @CARP_NOT = ('Term::Cap');

my $LONGEST_WAIT = 5;    # seconds, in one call

sub new {
    my ( $class, $name ) = @_;
    $name //= $ENV{TERM};
    croak 'TERM not set' if !length $name;

    local $! = 0;
    my ( $failure, $path, @capabilities ) =
      Term::Cap::Private::load_terminfo( { name => $name, terminfo => \%ENV, tainting => ${^TAINT} } );
    croak $failure if defined $failure;

    my $self = bless { path => $path, map { ( $_ => {}, "${_}_by_varname" => {} ) } qw(flag num str) }, $class;
    while ( my ( $kind, $capname, $varname, $value ) = splice @capabilities, 0, 4 ) {
        $self->{$kind}{$capname} //= $value;
        $self->{"${kind}_by_varname"}{$varname} //= $value;
    }
    return $self;
}

sub getflag { my ( $self, $capname ) = @_; return $self->{flag}{$capname} }
sub getnum  { my ( $self, $capname ) = @_; return $self->{num}{$capname} }
sub getstr  { my ( $self, $capname ) = @_; return $self->{str}{$capname} }

sub flag_by_varname { my ( $self, $varname ) = @_; return $self->{flag_by_varname}{$varname} }
sub num_by_varname  { my ( $self, $varname ) = @_; return $self->{num_by_varname}{$varname} }
sub str_by_varname  { my ( $self, $varname ) = @_; return $self->{str_by_varname}{$varname} }

my $sorted_keys = sub { my ($hash) = @_; my @names = sort keys %{$hash}; return @names };

sub flag_capnames { my ($self) = @_; return $sorted_keys->( $self->{flag} ) }
sub num_capnames  { my ($self) = @_; return $sorted_keys->( $self->{num} ) }
sub str_capnames  { my ($self) = @_; return $sorted_keys->( $self->{str} ) }

sub flag_varnames { my ($self) = @_; return $sorted_keys->( $self->{flag_by_varname} ) }
sub num_varnames  { my ($self) = @_; return $sorted_keys->( $self->{num_by_varname} ) }
sub str_varnames  { my ($self) = @_; return $sorted_keys->( $self->{str_by_varname} ) }

sub path { my ($self) = @_; return $self->{path} }

sub size {
    my ($self) = @_;
    my ( $columns, $lines ) = ( $ENV{COLUMNS}, $ENV{LINES} );
    local $! = 0;
    return Term::Cap::Private::window_size( $columns, $lines, map { $self->getnum($_) // 0 } qw(cols lines) );
}

# A signal, such as the one for a resized window, ends a sleep early.
my $flush_and_wait = sub {
    my ( $handle, $seconds ) = @_;
    require IO::Handle;
    require Time::HiRes;
    IO::Handle::flush( \*{$handle} );
    $seconds -= Time::HiRes::sleep($seconds) while $seconds > 0;
    return;
};

sub tputs {
    my ( $self, $handle, $capname, @values ) = @_;
    my @pieces = Term::Cap::Private::tparm_with_pauses( $self, $capname, @values );
    return undef if !@pieces;    ## no critic (ProhibitExplicitReturnUndef)

    local $\ = undef;
    my $seconds_left = $LONGEST_WAIT;
    while ( my ( $text, $milliseconds ) = splice @pieces, 0, 2 ) {
        print {$handle} $text or return 0;
        next if !defined $milliseconds;
        my $seconds = min( $milliseconds / 1000, $seconds_left );
        $seconds_left -= $seconds;
        $flush_and_wait->( $handle, $seconds );
    }
    return 1;
}

1;
