package Term::Cap::Terminfo::Entry;

# Term::Cap::Terminfo's methods that load an entry and read it.

use strict;
## no critic (RequireUseWarnings) as in Terminfo.pm

our $VERSION = '2.02';

# Returns the object, or undef and why there is none.
sub load {
    my ( $class, $name ) = @_;
    utf8::downgrade( $name = "$name", 1 );
    local $! = 0;
    my %self = ( name => $name );

    # Plain copies, in the order that the XS reads them. The first two are for termcap text.
    my @variables = ( undef, undef, @ENV{qw(HOME TERMINFO TERMINFO_DIRS PATH)} );
    defined and $_ = "$_" for @variables;
    ( my $failure, @self{qw(path flag num str)} ) = Term::Cap::Private::load_terminfo( @variables, ${^TAINT}, $name );
    return $failure ? ( undef, $failure ) : bless \%self, $class;
}

sub new {
    my ( $class, $name ) = @_;
    $name = $ENV{TERM}                        if !length $name;
    Term::Cap::Private::croak('TERM not set') if !length $name;
    my ( $self, $failure ) = load( $class, $name );
    return $self // Term::Cap::Private::croak($failure);
}

# An object that was stored with 2.01 has only the path.
sub name {
    my ($self) = @_;
    return exists $self->{name} ? $self->{name} : $self->{path} && substr $self->{path}, 1 + rindex $self->{path}, q{/};
}

sub path { my ($self) = @_; return $self->{path} }

sub getflag { my ( $self, $capname ) = @_; return $self->{flag}{$capname} }
sub getnum  { my ( $self, $capname ) = @_; return $self->{num}{$capname} }
sub getstr  { my ( $self, $capname ) = @_; return $self->{str}{$capname} }

sub flag_by_varname { my ( $self, $varname ) = @_; return _by_varname( $self, flag => $varname ) }
sub num_by_varname  { my ( $self, $varname ) = @_; return _by_varname( $self, num  => $varname ) }
sub str_by_varname  { my ( $self, $varname ) = @_; return _by_varname( $self, str  => $varname ) }

sub flag_capnames { my ($self) = @_; return _sorted_keys( $self->{flag} ) }
sub num_capnames  { my ($self) = @_; return _sorted_keys( $self->{num} ) }
sub str_capnames  { my ($self) = @_; return _sorted_keys( $self->{str} ) }

sub flag_varnames { my ($self) = @_; return _sorted_keys( $self->{flag}, _standard('flag')->{varname} ) }
sub num_varnames  { my ($self) = @_; return _sorted_keys( $self->{num},  _standard('num')->{varname} ) }
sub str_varnames  { my ($self) = @_; return _sorted_keys( $self->{str},  _standard('str')->{varname} ) }

# Returns the standard capabilities of a kind: the `varname` for each capname, and the reverse.
my %standard;

sub _standard {
    my ($kind) = @_;
    if ( !%standard ) {
        @standard{qw(flag num str)} =
          map { my %varname = / (\S+) (\S+)/g; +{ varname => \%varname, capname => { reverse %varname } } } Term::Cap::Private::standard_names();
    }
    return $standard{$kind};
}

# An extended capability has only its capname, which serves as its varname too.
sub _by_varname {
    my ( $self, $kind, $name ) = @_;
    my ( $values, $standard ) = ( $self->{$kind}, _standard($kind) );
    my ($capname) = grep { exists $values->{$_} } $standard->{capname}{$name} // (), $standard->{varname}{$name} ? () : $name;
    return defined $capname ? $values->{$capname} : undef;
}

sub _sorted_keys {
    my ( $hash, $renamed ) = @_;
    my @names = sort map { $renamed->{$_} // $_ } keys %{$hash};
    return @names;
}

1;
