# A failed test stops an install, so t/ must pass whatever a tester has set.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use File::Path qw(make_path);
use Files      qw(scratch_folder write_file);
use Programs   qw(run);
use Test::More;

my $home = scratch_folder();
make_path( map { "$home/$_" } "a b:c'd", "caf\xc3\xa9", 'noexec' );
write_file( "$home/.termcap", "demo|dumb|our-own-terminal:co#1:\n" );

# Each is a shell's commands.
my %SETTINGS = ( 'odd folders and layers' => <<"END", 'a terminal of its own' => <<"END", "a smoker's" => <<"END" );
export TMPDIR="$home/a b:c'd" PERL_UNICODE=SDA LC_ALL=C.UTF-8 PERL5OPT=-w
umask 0
END
export HOME=$home TERM=screen STY=1 TMUX=1 COLORTERM=truecolor NO_COLOR=1 COLUMNS=3 LINES=4
export TERMINFO=/lib/terminfo TERMCAP=$home/.termcap TERMPATH=$home/.termcap
export PERL_RL=Gnu PERL5DB='sub DB::DB { die }' TMPDIR=$home/caf\xc3\xa9 PERL_UNICODE=
umask 077
END
unset HOME TERM
export PERLIO=stdio PERL_SIGNALS=unsafe PERL5OPT=-Mopen=:utf8 PERL_HASH_SEED=0 PERL_USE_UNSAFE_INC=0
export LC_ALL=xx_XX PERL_BADLANG=0 POSIXLY_CORRECT=1 TMPDIR=$home/noexec
mount -t tmpfs -o noexec none \$TMPDIR
trap '' ALRM PIPE
END
plan skip_all => 'only root can mount a folder' if $> && !$ENV{CI};

for my $name ( sort keys %SETTINGS ) {
    my ($report) = run( qw(unshare --mount sh -ec), "$SETTINGS{$name} exec prove -br -j4 t 2>&1 </dev/null" );
    like $report, qr/^Result: PASS/m, $name;
}

done_testing;
