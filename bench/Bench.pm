package Bench;

# Timing, and the builds that the benchmark needs.

use strict;
use warnings;

use Config;
use Cwd        qw(abs_path);
use Exporter   qw(import);
use File::Copy qw(copy);
use File::Path qw(make_path);
use List::Util qw(min);
use Oracles    qw(output_of write_file);
use Time::HiRes qw(clock_gettime CLOCK_MONOTONIC);

our @EXPORT_OK = qw(duration race stage);

my $ROUNDS        = 101;
my $ROUND_SECONDS = 0.004;

sub _seconds {
    my ( $loop, $count ) = @_;
    my $start = clock_gettime(CLOCK_MONOTONIC);
    $loop->($count);
    return clock_gettime(CLOCK_MONOTONIC) - $start;
}

sub _count_for_a_round {
    my ($loop) = @_;
    my $count = 1;
    $loop->($count);
    $count *= 2 while _seconds( $loop, $count ) < $ROUND_SECONDS;
    return $count;
}

# Each sub runs its work as many times as it is told. They take turns, so that a slow moment of the
# machine falls on all alike. Returns, for each, the seconds for one piece of work in its
# fastest round: other work on the machine only ever adds time.
sub race {
    my @loops  = @_;
    my @counts = map { _count_for_a_round($_) } @loops;
    my @times  = map { [] } @loops;
    for ( 1 .. $ROUNDS ) {
        push @{ $times[$_] }, _seconds( $loops[$_], $counts[$_] ) / $counts[$_] for 0 .. $#loops;
    }
    return map { min( @{$_} ) } @times;
}

sub duration {
    my ($seconds) = @_;
    return
        $seconds < 1e-6 ? sprintf( '%.0f ns', $seconds * 1e9 )
      : $seconds < 1e-3 ? sprintf( '%.3g us', $seconds * 1e6 )
      :                   sprintf( '%.3g ms', $seconds * 1e3 );
}

# Lays out our module and Limit as an install does, and returns the folder. In blib a module is
# apart from its extension, which makes XSLoader load DynaLoader and Config.
sub stage {
    make_path( map { "bench/build/$_" } qw(Term auto/Term/Cap auto/Limit) );
    my $folder = abs_path('bench/build');
    for ( [ lib => 'Term/Cap.pm' ], [ arch => "auto/Term/Cap/Cap.$Config{dlext}" ] ) {
        unlink "$folder/$_->[1]";
        copy( "blib/$_->[0]/$_->[1]", "$folder/$_->[1]" ) or die "Cannot stage $_->[1]: $!\n";
    }

    write_file( "$folder/Limit.pm", "package Limit; use strict; require XSLoader; XSLoader::load('Limit'); 1;\n" );
    output_of( $^X, '-MExtUtils::ParseXS', '-e', 'ExtUtils::ParseXS->new->process_file( filename => shift, output => shift )',
        'bench/Limit.xs', "$folder/Limit.c" );
    output_of(
        split( q{ }, "@Config{qw(cc ccflags optimize cccdlflags lddlflags)}" ),
        "-I$Config{archlibexp}/CORE", '-o', "$folder/auto/Limit/Limit.$Config{dlext}", "$folder/Limit.c"
    );
    return $folder;
}

1;
