# t/ must pass in a throttled container or a stalled virtual machine, which SIGSTOP simulates.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Files qw(read_file scratch_path);
use POSIX qw(WNOHANG);
use Test::More;
use Time::HiRes qw(sleep time);

# In seconds. The long stall exceeds the timeout for infocmp.
my ( $RUN, $STALL, $LONG_STALL ) = ( 0.2, 0.4, 6 );

my $report = scratch_path();
my $group  = fork // die "Cannot fork: $!\n";
if ( !$group ) {
    setpgrp;
    exec 'sh', '-c', 'exec prove -br -j4 t >"$0" 2>&1 </dev/null', $report or POSIX::_exit(127);
}
setpgrp $group, $group;    # in case the child has not run yet

# Whether one of the tests is waiting for a fake infocmp. A process may exit while we read its command line.
sub infocmp_is_running {
    my @members = grep { getpgrp($_) == $group } map { m{(\d+)} } glob '/proc/[0-9]*';
    return scalar grep {
        ( eval { read_file("/proc/$_/cmdline") } // q{} ) =~ /\0-0qxQ1\0/
    } @members;
}

my ( $stalls, $had_long_stall ) = ( 0, 0 );
until ( waitpid $group, WNOHANG ) {
    my $deadline = time + $RUN;
    sleep 0.005 while time < $deadline && ( $had_long_stall || !infocmp_is_running() );
    kill STOP => -$group;
    my $is_long = !$had_long_stall && infocmp_is_running();
    sleep( $is_long ? $LONG_STALL : $STALL );
    kill CONT => -$group;
    $had_long_stall ||= $is_long;
    $stalls++;
}

like read_file($report), qr/^Result: PASS/m, "t/ passes when it is stopped and continued ($stalls times)";
ok $had_long_stall, "one stall of $LONG_STALL seconds began while a search was waiting for infocmp";

done_testing;
