# Results and names of every length, across the edge of each buffer. xt/runtime/valgrind.t runs this too.
use strict;
use warnings;
use lib 't/lib';

use Actor;
use Files    qw(scratch_path write_file);
use Fixture  qw(capabilities from_variable object terminfo);
use SlowPath qw($took_slow_path);
use Term::Cap::Terminfo;
use Test::More;

# Each check returns what it got, and what it should have.
## no critic (ProhibitCommaSeparatedStatements)

# One place in the code gives them all, growing and then shrinking, as it keeps its memory between calls.
my @LENGTHS = ( 0 .. 300, reverse 0 .. 300 );

sub text_of { my ($length) = @_; return substr 'abcdefghijk' x 30, 0, $length }

# Asserts that the check holds at each length. Returns the lengths at which it stayed in C.
sub walk {
    my ( $name, $lengths, $check ) = @_;
    my ( @wrong, @in_c );
    for my $length ( @{$lengths} ) {
        $took_slow_path = 0;
        my ( $got, $expected ) = $check->( text_of($length), $length );
        push @wrong, $length if $got ne $expected;
        push @in_c,  $length if !$took_slow_path;
    }
    is "@wrong", q{}, $name;
    return @in_c;
}

# Each call, the greatest length at which C does it, and its check. C has room for 256 bytes, and makes no wide result.
# The subtests set $count, as one that is an object sends a call to Perl.
my ( $count, $companion ) = ( undef, terminfo() );
my @CALLS = (
    [ 'Tpad without a delay',   300, sub { object()->Tpad( $_[0], $count ),                      $_[0] } ],
    [ 'Tpad with long text',    256, sub { object()->Tpad( "0$_[0]", $count ),                   $_[0] } ],
    [ 'Tpad with long padding', 255, sub { object()->Tpad( "$_[1]x", $count ),                   'x' . q{.} x $_[1] } ],
    [ 'an uncached Tputs',      255, sub { object( _xx => "1$_[0]" )->Tputs( 'xx', $count ),     "$_[0]." } ],
    [ 'a cached Tputs',         300, sub { object( xx => $_[0] )->Tputs( 'xx', $count ),         $_[0] } ],
    [ 'Tgoto',                  255, sub { object( _xx => "$_[0]%d" )->Tgoto( 'xx', 0, $count ), "$_[0]1" } ],
    [
        'Tgoto with a wide result',
        -1, sub { object( _xx => "$_[0]%." )->Tgoto( 'xx', $count, 0x263a ), "$_[0]\x{263a}" }
    ],
    [ 'tparm', 255, sub { $companion->{str}{cup} = "$_[0]%p1%d"; $companion->tparm( 'cup', $count ), "$_[0]1" } ],
);

subtest 'results on the fast path, while they fit its buffer' => sub {
    $count = 1;

    # A class counts as overloaded, and so is for Perl, until Perl has once looked into one of its objects.
    my @keys = keys %{ object() };

    for (@CALLS) {
        my ( $what, $greatest, $check ) = @{$_};
        my @in_c = walk "$what returns the right result at every length, with plain arguments", \@LENGTHS, $check;
        is_deeply \@in_c, [ 0 .. $greatest, reverse 0 .. $greatest ],
          $greatest < 0 ? "$what always takes the slow path" : "$what stays on the fast path up to length $greatest";
    }
    done_testing;
};

subtest 'results on the slow path' => sub {
    $count = Actor->new( sub { 1 } );
    for (@CALLS) {
        my ( $what, undef, $check ) = @{$_};
        my @in_c = walk "$what returns the right result at every length, with an overloaded argument", \@LENGTHS,
          $check;
        is "@in_c", q{}, "$what always takes the slow path with an overloaded argument";
    }
    done_testing;
};

subtest 'names and lists' => sub {
    walk 'Tputs, Tgoto and Trequire find a capability name of every length', [ 0 .. 40 ], sub {
        my $terminal = object( "_$_[0]" => 'found', "_$_[0]z" => 'too long' );
        join( q{ }, $terminal->Tputs( $_[0] ), $terminal->Tgoto( $_[0] ), $terminal->Trequire( $_[0] ) ),
          'found found 0';
    };
    walk 'Tgetent reads a capability name of every length', [ 2 .. 40 ],
      sub { "@{[ %{ capabilities( from_variable(qq{demo:$_[0]=x:}) ) } ]}", "$_[0] x" };

    my $directory = scratch_path();
    my @files     = map { write_file( "$directory/$_", q{} ) } 'first', 'second';
    walk 'termcap_path returns paths of every length', [ 0 .. 300 ], sub {
        my $path = $directory . q{/} x $_[1] . '/first';
        local $ENV{TERMPATH} = "$path:$files[1]";
        "@{[ Term::Cap::termcap_path() ]}", "$path $files[1]";
    };

    my $nine = terminfo( sgr => join q{}, map { "%p$_%d" } 1 .. 9 );
    walk 'tparm accepts up to nine parameters, and croaks on more', [ 0 .. 12 ], sub {
        eval { $nine->tparm( 'sgr', 1 .. $_[1] ) } // 'croak',
          $_[1] > 9 ? 'croak' : substr join( q{}, 1 .. $_[1], (0) x 9 ), 0, 9;
    };
    done_testing;
};

# A character that the layer cannot encode waits in its buffer, and warns when that is emptied. If C
# emptied it, the caller's warnings would apply.
subtest "an :encoding layer's buffer" => sub {
    use warnings FATAL => 'all';
    my ( $path, $terminal, $written_in_c ) = ( scratch_path(), object(), 0 );
    walk "Tpad ignores the caller's fatal warnings when its write fills an :encoding buffer",
      [ map { $_ - 4 .. $_ + 1 } 1024, 4096, 8192 ], sub {
        ## no critic (RequireBriefOpen)
        open my $handle, '>:encoding(ascii)', $path or die "Cannot write $path: $!\n";
        local $SIG{__WARN__} = sub { };
        print {$handle} "\xe9";
        my $outcome = eval {
            for my $text ( 'x' x $_[1], 'y', "\n" ) {
                $took_slow_path = 0;
                $terminal->Tpad( $text, 1, $handle );
                $written_in_c++ if !$took_slow_path;
            }
            'quiet';
        } // $@;
        no warnings;    ## no critic (ProhibitNoWarnings)
        close $handle;
        "$outcome " . -s $path, 'quiet ' . ( length('\x{00e9}') + $_[1] + 2 );
      };
    ok $written_in_c, 'Tpad stays on the fast path for some writes that fit an :encoding buffer';
    done_testing;
};

done_testing;
