# Each context, each kind of scalar and each way to call gives what core gives.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Contexts;
use Files qw(scratch_file);
use Fixture;
use Oracles qw(load_core);
use Scalars;
use Test::More;

my @CLASSES = ( 'Term::Cap', load_core() );
local $ENV{TERMPATH} = join q{ }, map { scratch_file("demo:cl=C:cm=[%d,%d:no=%z:\n") } 1, 2;

for my $is_tied ( 0, 1 ) {
    my ( $ours, $cores ) = map { Contexts::results( $_, $is_tied ) } @CLASSES;
    is_deeply $ours->{$_}, $cores->{$_}, "$_, in each context" for sort keys %{$cores};
}

# Core works out padding with a number object's own arithmetic, and runs out of memory if the count is an
# address. t/both/scalars.t checks our values there.
my %IS_FOR_PADDING = map { $_ => 1 } 'Tputs 1', 'Tpad 1', 'Tpad PADDING', 'Tgoto PADDING';

for my $kind ( Scalars::kinds() ) {
    my @places = grep { !$IS_FOR_PADDING{"@{$_}[1, 2]"} || $kind !~ /(?:reference|object)\z/ } Scalars::places();
    my ( $ours, $cores ) = map {
        my $class = $_;
        +{
            map {
                ( "@{$_}[1, 2]" => Scalars::call( bless( {}, $class ), $_, sub { Scalars::make( $kind, $_[0] ) } ) )
            } @places
        };
    } @CLASSES;
    is_deeply $ours, $cores, $kind;
}

# Returns the line that a croak blames, if a sub of Middle makes the call, after some code has run.
sub blamed {
    my ( $class, $setup ) = @_;
    no strict 'refs';    ## no critic (ProhibitNoStrict)
    local ( @Middle::ISA, @Middle::CARP_NOT, @{"${class}::ISA"}, @{"${class}::CARP_NOT"} ) = ();
    $setup->($class);
    return eval { Middle::call( bless {}, $class ) } // $@;
}
{

    package Middle;
    sub call { my ($terminal) = @_; return $terminal->Trequire('zz') }
}
{
    no strict 'refs';    ## no critic (ProhibitNoStrict)
    my %setups = (
        'a stranger'                    => sub { },
        'a subclass'                    => sub { @Middle::ISA         = @_ },
        'a package that trusts it'      => sub { @Middle::CARP_NOT    = @_ },
        'a package that it trusts'      => sub { @{"$_[0]::CARP_NOT"} = 'Middle' },
        'a parent'                      => sub { @{"$_[0]::ISA"}      = 'Middle' },
        'a subclass, if it trusts more' => sub { @Middle::ISA         = @_; @{"$_[0]::CARP_NOT"} = 'Other' },
    );
    for my $who ( sort keys %setups ) {
        my ( $ours, $cores ) = map { blamed( $_, $setups{$who} ) } @CLASSES;
        is $ours, $cores, "the croak for a call from $who";
    }
}

done_testing;
