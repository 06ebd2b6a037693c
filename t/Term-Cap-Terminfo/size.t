# Term::Cap::Terminfo's size, columns and lines. xt/ tests them on real ttys.
use strict;
use warnings;
use lib 't/lib';

use Actor;
use File::Spec;
use Files   qw(scratch_path);
use Fixture qw(error_of terminfo);
use Term::Cap::Terminfo;
use Test::More;

my $CLASS = 'Term::Cap::Terminfo';

sub size {
    my ( $entry, %variables ) = @_;
    my $terminal = terminfo( %{$entry} );
    local *ENV = \%variables;
    return join 'x', $terminal->size;
}

subtest 'the size of a handle' => sub {
    local @ENV{qw(COLUMNS LINES)} = ( 100, 50 );

    ## no critic (RequireBriefOpen)
    pipe my $reader, my $writer or die "Cannot make a pipe: $!\n";
    open my $file,   '>', scratch_path() or die "Cannot write a file: $!\n";
    open my $memory, '>', \my $string    or die "Cannot open a string: $!\n";
    open my $closed, '<', $0             or die "Cannot read $0: $!\n";
    close $closed or die "Cannot close $0: $!\n";
    tie *TIED, 'Actor', sub { };

    my %NO_TTY = (
        'a pipe'              => $writer,
        'a file'              => *{$file},
        "a file's IO object"  => *{$file}{IO},
        'an in-memory handle' => $memory,
        'a closed handle'     => $closed,
        'a tied handle'       => \*TIED
    );

    for my $kind ( sort keys %NO_TTY ) {
        local $! = 1;
        my @results = (
            ( map { [ $CLASS->$_( $NO_TTY{$kind} ) ] } qw(size columns lines) ),
            scalar $CLASS->size( $NO_TTY{$kind} ),
            0 + $!
        );
        is_deeply \@results, [ [], [undef], [undef], undef, 1 ],
          "size, columns and lines return no size for $kind, and leave \$! unchanged";
    }
    is error_of { $CLASS->columns($_) }, 'Not a filehandle',
      'columns croaks that ' . ( ref() ? 'a hash reference' : "'$_'" ) . ' is not a filehandle'
      for 'STDOUT', 1, {};
    done_testing;
};

# This comes last, as Test::More 0.94 would send a later subtest's output to the null device.
subtest 'the size without a handle' => sub {

    # Any standard handle may be a tty, whose size would be used. Test::More prints to its own duplicates.
    open STDIN,  '<', File::Spec->devnull or die "Cannot open the null device: $!\n";
    open STDOUT, '>', File::Spec->devnull or die "Cannot open the null device: $!\n";
    open STDERR, '>', File::Spec->devnull or die "Cannot open the null device: $!\n";

    is size( {} ), '80x24', 'size defaults to 80 by 24';
    is size( { cols => 132, lines => 0 } ), '132x24', "size uses the entry's cols, and ignores lines#0";
    is size( { cols => 1,   lines => 1 } ), '1x1',    "size accepts an entry's size of 1 by 1";
    is size( { cols => 132, lines => 25 }, LINES => 50 ), '132x50',
      'size reads LINES at each call, and prefers it to the entry';
    is size( {}, COLUMNS => 100, LINES => $_ ), '100x24', "size ignores LINES='$_'"
      for q{}, 0, -5, '5x', '5 ', '08', '0x', 2**31 - 1, 9 x 20;
    is size( {}, LINES => "5\0" ), '80x24', 'size ignores a LINES that contains a NUL';

    my %AS_IN_C = ( 1 => 1, '0x10' => 16, '010' => 8, ' 7' => 7, '+7' => 7, 513 => 513, 2**31 - 2 => 2**31 - 2 );
    is size( {}, COLUMNS => $_ ), "$AS_IN_C{$_}x24", "size reads COLUMNS='$_' as the C integer $AS_IN_C{$_}"
      for sort keys %AS_IN_C;

    is_deeply [ $CLASS->size, $CLASS->columns, $CLASS->lines ], [ 80, 24, 80, 24 ],
      'size, columns and lines work as class methods without TERM';

    local @ENV{qw(COLUMNS LINES)} = ( 100, 50 );
    is_deeply [ map { scalar $CLASS->$_ } qw(columns lines size) ], [ 100, 50, 50 ],
      'in scalar context, columns and lines return their number, and size returns the lines';
    is_deeply [ $CLASS->size(undef) ], [ 100, 50 ], 'size treats an undefined handle as no handle';
    done_testing;
};

done_testing;
