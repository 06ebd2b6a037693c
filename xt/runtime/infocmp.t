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
ok !eval { hidden() }, 'the hidden terminal is not found without the infocmp wrapper';
is_deeply through_wrapper(q{}), $direct, 'an infocmp that supports -Q yields the same object as a direct read';

my $old  = through_wrapper('case "$*" in *Q*) exit 1;; esac');
my @keys = qw(_AF _Co _cl _cm _co _ku _md _me _@7);
is_deeply [ @{$old}{@keys} ], [ @{$direct}{@keys} ],
  'an infocmp without -Q yields the same common capabilities, through termcap text';

my $log = "$database/log";
{
    local $ENV{UNRELATED} = 'set';
    through_wrapper(qq{echo "\$TERM,\$UNRELATED" >'$log'});
    is read_file($log), "hidden,\n", 'infocmp inherits TERM, but not an unrelated environment variable';
}

ok !eval { through_wrapper('exec >/dev/stdout') }, 'a wrapper cannot open /dev/stdout, which is a socket';
{
    local $ENV{PATH} = scratch_directory();
    chmod 0755, write_file( "$ENV{PATH}/infocmp", "TERMINFO='$database' exec '$infocmp' \"\$@\"\n" );
    ok !eval { hidden() }, 'a wrapper without a #! line is not run';
}

# If a search hangs, SIGALRM ends the test.
alarm 120;
ok !eval { through_wrapper(qq{echo \$\$ >'$log'; exec '$^X' -e sleep}) }, 'Tgetent gives up on an infocmp that hangs';
like read_file($log), qr/\A[1-9]\d+\n\z/, 'the infocmp that hangs was started';
ok !kill( 0, read_file($log) ), 'an infocmp that hangs is not left running';
ok !eval { through_wrapper(qq{echo \$\$ >'$log'; exec '$^X' -e sleep >&-}) },
  'Tgetent gives up on an infocmp that closes its output and keeps running';
ok !kill( 0, read_file($log) ), 'an infocmp that closes its output is not left running';

done_testing;
