package Term::Cap;

# The debugger loads this module, so it loads nothing else that it can do without. And core has no
# `use warnings`: a caller gets none from the subs below.
use strict;
## no critic (RequireUseWarnings)

our $VERSION = '2.00';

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

    my @request = ( $self, $name, ${^TAINT}, map { $ENV{$_} } qw(TERMCAP TERMINFO TERMINFO_DIRS HOME PATH) );
    my $termcap = $request[3] // q{};

    # A whole entry in the variable needs no look at the file system.
    my ( $text, $failure, $errno ) = $termcap && index( $termcap, 'tc=' ) < 0 ? _load( @request, 1 ) : ();
    if ( !defined $text ) {
        local $! = 0;
        my @files = termcap_path();
        my $named = @files && ( $ENV{TERMPATH} || $files[0] eq $termcap );
        ( $text, $failure, $errno ) = _load( @request, $named, @files );
    }
    if ( !defined $text ) {
        $failure .= ': ' . ( $! = $errno ) if $errno;    ## no critic (RequireLocalizedPunctuationVars)
        croak($failure);
    }
    $self->{TERMCAP} = $text;
    return $self;
}

# The XS calls these where Perl's own operators are the definition of what must happen.
## no critic (ProhibitUnusedPrivateSubroutines)

sub _fail        { my ($message) = @_; return croak($message) }
sub _unsupported { my ($names)   = @_; return croak("Terminal does not support: (@{$names})") }
sub _hash        { my ($self)    = @_; return \%{$self} }
sub _text        { my ($object)  = @_; return "$object" }
sub _number      { my ($object)  = @_; return unpack 'F', pack 'F', $object }

sub _print {
    my ( $handle, $string ) = @_;
    print {$handle} $string if $handle;
    return $string;
}

1;

__END__

=head1 NAME

Term::Cap - Perl termcap interface, on a Rust engine

=cut
