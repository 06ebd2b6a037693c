# Errors are reported through Carp, from the caller's line, and Tgetent preserves the caller's special variables.
use strict;
use warnings;
use lib 't/lib';

use Fixture qw(from_file load object perl_output);
use Test::More;

{

    package Subclass;
    use parent -norequire, 'Term::Cap';
    sub check { my ($self) = @_; return $self->Trequire('zz') }
    sub move  { my ($self) = @_; return $self->Tgoto( 'cm', 0, -1 ) }

    package Unrelated;    ## no critic (ProhibitMultiplePackages)
    sub check { my ($self) = @_; return $self->Trequire('zz') }
}

subtest 'the line number in a croak' => sub {
    my $terminal = object( _cm => '%.' );
    my %croaks   = (
        Tgetent                   => [ __LINE__, sub { Term::Cap->Tgetent( { TERM => 'no-such-terminal' } ) } ],
        Trequire                  => [ __LINE__, sub { $terminal->Trequire('zz') } ],
        Tgoto                     => [ __LINE__, sub { $terminal->Tgoto( 'cm', 0, -1 ) } ],
        Tpad                      => [ __LINE__, sub { $terminal->Tpad( '1*', 1e9 ) } ],
        'Trequire via a subclass' => [ __LINE__, sub { Subclass::check($terminal) } ],
        'Tgoto via a subclass'    => [ __LINE__, sub { Subclass::move($terminal) } ],
        'Trequire via a package in @CARP_NOT' =>
          [ __LINE__, sub { local @Term::Cap::CARP_NOT = 'Unrelated'; Unrelated::check($terminal) } ],
        'Trequire via a subclass, with @CARP_NOT set,' =>
          [ __LINE__, sub { local @Term::Cap::CARP_NOT = 'Unrelated'; Subclass::check($terminal) } ],
        'Trequire via a parent class' =>
          [ __LINE__, sub { local @Term::Cap::ISA = 'Unrelated'; Unrelated::check($terminal) } ],
    );
    for my $name ( sort keys %croaks ) {
        my ( $line, $code ) = @{ $croaks{$name} };
        like eval { $code->() } // $@, qr/\A[^\n]* at \Q$0\E line $line[.]?\n\z/, "$name croaks from the caller's line";
    }
    done_testing;
};

subtest 'loading Carp' => sub {
    my $script = <<'END';
require XSLoader; require strict;
my %before = %INC;
require Term::Cap;
my $terminal = Term::Cap->Tgetent( { TERM => 'dumb' } );
$terminal->Tputs( 'bl', 0, undef );
$terminal->Trequire('bl');
print grep { /\A(?:Term|Carp)/ } grep { !$before{$_} } keys %INC;
eval { $terminal->Trequire('zz') };
print $INC{'Carp.pm'} ? ' then Carp' : q{};
END
    is perl_output( '-e', $script ), 'Term/Cap.pm then Carp', 'Term::Cap does not load Carp until it croaks';
    done_testing;
};

subtest "the caller's state" => sub {
    local ( $?, $!, $@, $_, $/ ) = ( 256, 1, 'earlier', 'topic', \3 );
    my @loaded = ( from_file( 'demo', "demo:\\\n\t:am:\n" )->{_am} );
    local ( $!, $@ ) = ( 1, 'earlier' );
    push @loaded, load('dumb')->{_co};
    my @state = ( $?, 0 + $!, $@, $_ );
    local $/ = "\n";
    is_deeply [ @loaded, @state ], [ 1, 80, 256, 1, 'earlier', 'topic' ],
      'Tgetent works with $/ changed, and preserves $?, $!, $@ and $_';
    done_testing;
};

done_testing;
