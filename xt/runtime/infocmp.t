# Tests the fallback to the real infocmp. A wrapper script points infocmp at a database that our own search cannot find,
# which simulates a hashed database.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use Files    qw(read_file scratch_directory write_file);
use Programs qw(output_of);
use Term::Cap;
use Test::More;

delete @ENV{qw(TERMCAP TERMINFO TERMINFO_DIRS)};
local $ENV{TERMPATH} = '/no/such/file';

my $database = scratch_directory();
my $source   = output_of(qw(infocmp -x xterm-256color)) =~ s/^xterm-256color/hidden/mr;
output_of( qw(tic -x -o), $database, write_file( "$database/source", $source ) );
my ($infocmp) = grep { -x } map { "$_/infocmp" } split /:/, $ENV{PATH};

sub hidden { return Term::Cap->Tgetent( { TERM => 'hidden', OSPEED => 9600 } ) }

sub through_wrapper {
    my ($preamble) = @_;
    local $ENV{PATH} = scratch_directory();
    chmod 0755,
      write_file( "$ENV{PATH}/infocmp", "#!/bin/sh\n$preamble\nTERMINFO='$database' exec '$infocmp' \"\$@\"\n" );
    return hidden();
}

my $direct = do { local $ENV{TERMINFO} = $database; hidden() };
ok !eval { hidden() }, 'the terminal is in no directory that we search';
is_deeply through_wrapper(q{}), $direct, 'an infocmp with -Q gives the very same object';

my $old  = through_wrapper('case "$*" in *Q*) exit 1;; esac');
my @keys = qw(_AF _Co _cl _cm _co _ku _md _me _@7);
is_deeply [ @{$old}{@keys} ], [ @{$direct}{@keys} ], 'one without it gives the entry as termcap text';

my $log = "$database/log";
{
    local $ENV{UNRELATED} = 'set';
    through_wrapper(qq{echo "\$TERM,\$UNRELATED" >'$log'});
    is read_file($log), "hidden,\n", 'it gets only the variables that it needs';
}

ok !eval { through_wrapper('exec >/dev/stdout') }, 'a wrapper cannot open /dev/stdout, which is a socket';
{
    local $ENV{PATH} = scratch_directory();
    chmod 0755, write_file( "$ENV{PATH}/infocmp", "TERMINFO='$database' exec '$infocmp' \"\$@\"\n" );
    ok !eval { hidden() }, 'a wrapper without a #! line is not run';
}

# If a search hangs, SIGALRM ends the test.
alarm 120;
ok !eval { through_wrapper(qq{echo \$\$ >'$log'; exec '$^X' -e sleep}) }, 'one that hangs is given up';
like read_file($log), qr/\A[1-9]\d+\n\z/, 'after it has started';
ok !kill( 0, read_file($log) ), 'and is not left running';
ok !eval { through_wrapper(qq{echo \$\$ >'$log'; exec '$^X' -e sleep >&-}) },
  'so is one that closes its output and stays';
ok !kill( 0, read_file($log) ), 'nor is that one left running';

done_testing;
