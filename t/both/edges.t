# Results and names of every length, on both sides of each buffer's capacity. xt/runtime/valgrind.t runs this too.
use strict;
use warnings;
use lib 't/lib';

use Actor;
use Files    qw(scratch_path write_file);
use Fixture  qw(capabilities from_variable object terminfo);
use SlowPath qw($took_slow_path);
use Term::Cap::Terminfo;
use Test::More;

# Each check takes a string and its length, and returns the actual and the expected result.
## no critic (ProhibitCommaSeparatedStatements)

# The lengths grow and then shrink, because each call site reuses its result buffer (the op's target) between calls.
my @LENGTHS = ( 0 .. 300, reverse 0 .. 300 );

sub text_of { my ($length) = @_; return substr 'abcdefghijk' x 30, 0, $length }

# Asserts that the check passes at each length. Returns the lengths at which the call stayed on the fast path.
sub check_lengths {
    my ( $name, $lengths, $check ) = @_;
    my ( @wrong, @on_fast_path );
    for my $length ( @{$lengths} ) {
        $took_slow_path = 0;
        my ( $got, $expected ) = $check->( text_of($length), $length );
        push @wrong,        $length if $got ne $expected;
        push @on_fast_path, $length if !$took_slow_path;
    }
    is "@wrong", q{}, $name;
    return @on_fast_path;
}

# Each row holds a description, the maximum length that stays on the fast path, and a check. The fast path has a
# 256-byte buffer, and never builds a wide result. Each subtest sets $count: an overloaded object forces the slow path.
my ( $count, $terminfo ) = ( undef, terminfo() );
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
    [ 'tparm', 255, sub { $terminfo->{str}{cup} = "$_[0]%p1%d"; $terminfo->tparm( 'cup', $count ), "$_[0]1" } ],
);

subtest 'results on the fast path, while they fit its buffer' => sub {
    $count = 1;

    # Perl flags a class as possibly overloaded until it first dereferences one of the class's objects, and the XS
    # takes the slow path while that flag is set. This dereference clears the flag.
    my @keys = keys %{ object() };

    for (@CALLS) {
        my ( $what, $max_length, $check ) = @{$_};
        my @on_fast_path = check_lengths "$what returns the right result at every length, with plain arguments",
          \@LENGTHS, $check;
        is_deeply \@on_fast_path, [ 0 .. $max_length, reverse 0 .. $max_length ],
          $max_length < 0
          ? "$what always takes the slow path"
          : "$what stays on the fast path up to length $max_length";
    }
    done_testing;
};

subtest 'results on the slow path' => sub {
    $count = Actor->new( sub { 1 } );
    for (@CALLS) {
        my ( $what, undef, $check ) = @{$_};
        my @on_fast_path = check_lengths "$what returns the right result at every length, with an overloaded argument",
          \@LENGTHS,
          $check;
        is "@on_fast_path", q{}, "$what always takes the slow path with an overloaded argument";
    }
    done_testing;
};

subtest 'names and lists' => sub {
    check_lengths 'Tputs, Tgoto and Trequire find a capability name of every length', [ 0 .. 40 ], sub {
        my $terminal = object( "_$_[0]" => 'found', "_$_[0]z" => 'too long' );
        join( q{ }, $terminal->Tputs( $_[0] ), $terminal->Tgoto( $_[0] ), $terminal->Trequire( $_[0] ) ),
          'found found 0';
    };
    check_lengths 'Tgetent reads a capability name of every length', [ 2 .. 40 ],
      sub { "@{[ %{ capabilities( from_variable(qq{demo:$_[0]=x:}) ) } ]}", "$_[0] x" };

    my $directory = scratch_path();
    my @files     = map { write_file( "$directory/$_", q{} ) } 'first', 'second';
    check_lengths 'termcap_path returns paths of every length', [ 0 .. 300 ], sub {
        my $path = $directory . q{/} x $_[1] . '/first';
        local $ENV{TERMPATH} = "$path:$files[1]";
        "@{[ Term::Cap::termcap_path() ]}", "$path $files[1]";
    };

    my $nine = terminfo( sgr => join q{}, map { "%p$_%d" } 1 .. 9 );
    check_lengths 'tparm accepts up to nine parameters, and croaks on more', [ 0 .. 12 ], sub {
        eval { $nine->tparm( 'sgr', 1 .. $_[1] ) } // 'croak',
          $_[1] > 9 ? 'croak' : substr join( q{}, 1 .. $_[1], (0) x 9 ), 0, 9;
    };
    done_testing;
};

# A character that the layer cannot encode stays in the buffer, and causes a warning when the buffer is flushed. If
# the XS did that flush, the caller's lexical warnings would apply, and here they are fatal.
subtest "an :encoding layer's buffer" => sub {
    use warnings FATAL => 'all';
    my ( $path, $terminal, $fast_path_writes ) = ( scratch_path(), object(), 0 );
    check_lengths "Tpad ignores the caller's fatal warnings when its write fills an :encoding buffer",
      [ map { $_ - 4 .. $_ + 1 } 1024, 4096, 8192 ], sub {
        ## no critic (RequireBriefOpen)
        open my $handle, '>:encoding(ascii)', $path or die "Cannot write $path: $!\n";
        local $SIG{__WARN__} = sub { };
        print {$handle} "\xe9";
        my $outcome = eval {
            for my $text ( 'x' x $_[1], 'y', "\n" ) {
                $took_slow_path = 0;
                $terminal->Tpad( $text, 1, $handle );
                $fast_path_writes++ if !$took_slow_path;
            }
            'quiet';
        } // $@;
        no warnings;    ## no critic (ProhibitNoWarnings)
        close $handle;
        "$outcome " . -s $path, 'quiet ' . ( length('\x{00e9}') + $_[1] + 2 );
      };
    ok $fast_path_writes, 'Tpad stays on the fast path for some writes that fit an :encoding buffer';
    done_testing;
};

done_testing;
