# Input or output that exceeds a size limit causes a croak that names the limit.
use strict;
use warnings;
use lib 't/lib';

use Files   qw(scratch_file);
use Fixture qw(capabilities compiled error_of from_file from_variable load object terminfo_directory);
use Test::More;

my $MIB = 1024 * 1024;

sub extend_file {
    my ( $path, $size ) = @_;
    truncate $path, $size or die "Cannot extend $path: $!\n";
    return $path;
}

my $too_large = 'demo exceeds the limit of 1 MiB for a resolved entry';

subtest 'a termcap file' => sub {
    local $ENV{TERMPATH} = extend_file( scratch_file("demo:am:\n"), 64 * $MIB );
    is load('demo')->{_am}, 1, 'a termcap file of exactly 64 MiB loads';
    extend_file( $ENV{TERMPATH}, 64 * $MIB + 1 );
    is error_of { load('demo') }, "$ENV{TERMPATH} exceeds the limit of 64 MiB for a termcap file",
      'a termcap file one byte over 64 MiB croaks';
    done_testing;
};

subtest 'a termcap entry' => sub {
    my $largest = 'demo:ss=' . 'x' x ( $MIB - 8 );
    is length from_file( 'demo', "$largest\n" )->{TERMCAP}, $MIB,       'a termcap entry of exactly 1 MiB loads';
    is error_of { from_file( 'demo', "${largest}x\n" ) },   $too_large, 'a termcap entry one byte over 1 MiB croaks';
    my $continued = join "\\\n", unpack '(a5000)*', $largest;
    is length from_file( 'demo', "$continued\n" )->{TERMCAP}, $MIB, 'a multi-line termcap entry of exactly 1 MiB loads';
    is error_of { from_file( 'demo', "${continued}x\n" ) }, $too_large,
      'a multi-line termcap entry one byte over 1 MiB croaks';
    is error_of { from_variable("${largest}x") }, $too_large, 'an entry one byte over 1 MiB in $ENV{TERMCAP} croaks';
    is error_of {
        from_file( 'demo', "demo:tc=a:tc=b:\n", map { "$_:ss=" . 'x' x ( $MIB / 2 ) } qw(a b) )
    }, $too_large, 'fields inherited through tc= count towards the 1 MiB limit';
    is scalar keys %{ capabilities( from_file( 'demo', join q{:}, 'demo', map { "f$_#1" } 1 .. 90_000 ) ) }, 90_000,
      'a termcap entry with 90,000 fields loads';
    done_testing;
};

subtest 'a terminfo entry' => sub {
    local $ENV{TERMINFO} = terminfo_directory( 'demo', compiled( 'demo', am => 1 ) );
    extend_file( "$ENV{TERMINFO}/d/demo", $MIB + 1 );
    like error_of { load('demo') }, qr/demo exceeds the limit of 1 MiB for a compiled terminfo entry\z/,
      'a compiled terminfo file one byte over 1 MiB croaks';

    # 400 string capabilities whose offsets all point to the same 30,000-byte string.
    my $shared = pack 'v6 Z6 v400 Z*', oct 432, 6, 0, 0, 400, 30_001, 'demo', (0) x 400, 'x' x 30_000;
    local $ENV{TERMINFO} = terminfo_directory( 'demo', $shared );
    is error_of { load('demo') }, $too_large,
      'a small terminfo file croaks if its overlapping strings convert to more than 1 MiB';

    # Returns the converted size of an entry in which 32 capabilities share one string. The argument lengthens the
    # names field by that many bytes, to reach an exact size.
    my $converted_size = sub {
        my $names = 'demo|' . 'n' x ( 1 + shift );
        local $ENV{TERMINFO} = terminfo_directory(
            'demo',  pack 'v6 Z* x!2 v32 Z*',
            oct 432, 1 + length $names,
            0,       0, 32, 32_001, $names, (0) x 32, 'x' x 32_000
        );
        return length load('demo')->{TERMCAP};
    };
    my $shortfall = $MIB - $converted_size->(0);
    is $converted_size->($shortfall), $MIB, 'a terminfo entry that converts to exactly 1 MiB loads';
    is error_of { $converted_size->( $shortfall + 1 ) }, $too_large,
      'a terminfo entry that converts to one byte over 1 MiB croaks';
    done_testing;
};

subtest "one call's output" => sub {
    my $too_long = q{The result exceeds the limit of 16 MiB for one call's output};
    my $terminal = object( _dl => '1*', _cm => '%.' x 20, _bc => 'b' x ( 2 * $MIB ) );
    is length $terminal->Tputs( 'dl', 16 * $MIB ), 16 * $MIB, 'Tputs can return exactly 16 MiB';
    is error_of { $terminal->Tputs( 'dl', $_ ) }, $too_long, "Tputs croaks if a count of $_ pads beyond 16 MiB"
      for 16 * $MIB + 1, 1e15;
    is error_of { $terminal->Tgoto( 'dl', 1e15, 0 ) }, $too_long,
      'Tgoto croaks if the column, as the padding count, pads beyond 16 MiB';
    is error_of { $terminal->Tgoto( 'cm', 0, 0 ) }, $too_long,
      'Tgoto croaks if the _bc strings that %. appends exceed 16 MiB';
    is error_of { $terminal->Tpad( 'x' x ( 17 * $MIB ) ) }, $too_long, 'Tpad croaks if its string exceeds 16 MiB';
    is $terminal->Tpad( '1*x', $_ ), 'x', "Tpad adds no padding for a count of $_, as in core"
      for 9**9**9, -sin 9**9**9, -1e15, 1e30;
    is object( _pc => q{} )->Tpad( '1*x', 1e15 ), 'x', 'Tpad adds no padding for a huge count if _pc is empty';
    done_testing;
};

done_testing;
