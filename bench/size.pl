# The extension's size, a process's peak memory, and how Tgetent's time and memory grow with its input.
use strict;
use warnings;

use Bench qw($PROGRAM $STAGED $XTERM duration our_command race terminal);
use Config;
use Files    qw(read_file write_file);
use Oracles  qw(core_perl databases);
use Programs qw(output_of);
use Term::Cap;

sub peak_kilobytes {
    my @perl    = @_;
    my $program = $PROGRAM . q{open my $s, '<', '/proc/self/status' or die; print map { /VmHWM:\s*(\d+)/ } <$s>};
    return ( sort { $a <=> $b } map { output_of( @perl, '-e', $program ) } 1 .. 11 )[5];
}

sub growth_row {
    my ( $work, @files ) = @_;
    my @times = race(
        map {
            my $file = $_;
            sub { local $ENV{TERMPATH} = $file; terminal('Term::Cap') for 1 .. shift }
        } @files
    );
    my $base  = peak_kilobytes( our_command() );
    my @peaks = map { local $ENV{TERMPATH} = $_; peak_kilobytes( our_command() ) - $base } @files;
    return printf "%-34s %s\n", $work, join q{ },
      map { sprintf '%9s %+7d KB', duration( $times[$_] ), $peaks[$_] } 0 .. $#files;
}

output_of( 'strip', '-o', "$STAGED/stripped", "$STAGED/auto/Term/Cap/Cap.$Config{dlext}" );
printf "\nStripped extension: %d KB\n", ( -s "$STAGED/stripped" ) / 1000;
if ( !-r '/proc/self/status' ) {
    print "Peak memory needs Linux's /proc\n";
    exit;
}
printf "Peak memory of a whole process: core %d KB, ours %d KB\n", peak_kilobytes( core_perl() ),
  peak_kilobytes( our_command() );

printf "\n%-34s %20s %20s %20s\n", 'Growth of Tgetent: time, memory', qw(1x 10x 100x);
if ( my $text = eval { read_file( databases() . '/freebsd.tc' ) } ) {

    # The copies come first and have other names, so the search has to scan all of them.
    my $copy = $text =~ s/xterm/mretx/gr;
    growth_row(
        "FreeBSD's database",
        map { write_file( "$STAGED/database-$_", $copy x ( $_ - 1 ), $text ) } 1,
        10, 100
    );
}
else {
    warn "Leaving out the row for FreeBSD's file. $@";
}
my ( $names, @fields ) = grep { /\A(?:\w\w(?:[=#]|\z)|$XTERM)/ } split /:/, terminal('Term::Cap')->{TERMCAP};
my $entry = sub {
    join q{:}, $names, map {
        my $n = $_;
        map { s/\A../$&$n/r } @fields
    } q{}, 2 .. shift;
};
growth_row( "xterm's entry", map { write_file( "$STAGED/entry-$_", $entry->($_), ":\n" ) } 1, 10, 100 );
