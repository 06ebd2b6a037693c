package Contexts;

# Calls each sub of Term::Cap, ours or core's, in list, scalar and void context.

use strict;
use warnings;

use Tie::Hash;

# Each sub takes the class, an object and a handle. The call under test is the sub's last statement, so that it
# inherits the context in which the sub is called.
my %CALLS = (
    'termcap_path'               => sub { $_[0]->can('termcap_path')->() },
    'termcap_path with no files' => sub { local $ENV{TERMPATH} = '/no/such/file'; $_[0]->can('termcap_path')->() },
    'Tgetent'                    => sub { $_[0]->Tgetent( { TERM => 'demo', OSPEED => 9600 } ) },
    'Tputs'                      => sub { $_[1]->Tputs( 'cl', 1, $_[2] ) },
    'Tputs of a missing code'    => sub { $_[1]->Tputs('zz') },
    'Tputs of a missing code, count 2' => sub { $_[1]->Tputs( 'zz', 2 ) },
    'Tgoto'                            => sub { $_[1]->Tgoto( 'cm', 1, 2, $_[2] ) },
    'Tgoto of a missing code'          => sub { $_[1]->Tgoto( 'zz', 1, 2 ) },
    'Tgoto with an unknown % code'     => sub { $_[1]->Tgoto( 'no', 1, 2, $_[2] ) },
    'Tpad'                             => sub { $_[1]->Tpad( '1x', 1, $_[2] ) },
    'Tpad of undef'                    => sub { $_[1]->Tpad(undef) },
    'Trequire'                         => sub { $_[1]->Trequire(qw(cl cm)) },
    'Trequire with no arguments'       => sub { $_[1]->Trequire },
    'carp'                             => sub {
        my $handle = $_[2];
        local $SIG{__WARN__} = sub { print {$handle} 'warned' };
        $_[0]->can('carp')->('oh');
    },
    'croak' => sub {
        eval { $_[0]->can('croak')->('oh') } // 'died';
    },
);

# Returns a hash that maps each call's name to [list result, scalar result, output printed in all three contexts].
sub results {
    my ( $class, $is_tied ) = @_;
    my %results;
    for my $name ( keys %CALLS ) {
        my %hash;
        tie %hash, 'Tie::StdHash' if $is_tied;
        %hash = ( TERM => 'demo', OSPEED => 9600 );
        ## no critic (RequireBriefOpen)
        open my $handle, '>', \( my $printed = q{} ) or die "Cannot open a string: $!\n";
        my @arguments = ( $class, $class->Tgetent( \%hash ), $handle );
        my @list      = $CALLS{$name}->(@arguments);
        my $scalar    = $CALLS{$name}->(@arguments);
        $CALLS{$name}->(@arguments);
        for my $value ( @list, $scalar ) { $value = 'an object' if ref $value eq $class }
        $results{$name} = [ \@list, $scalar, $printed ];
    }
    return \%results;
}

1;
