# A failed test stops an install, so t/ must pass in any environment that a tester may have.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use File::Path qw(make_path);
use Files      qw(scratch_directory write_file);
use Programs   qw(run);
use Test::More;

my $home = scratch_directory();
make_path( map { "$home/$_" } "a b:c'd", "caf\xc3\xa9", 'noexec' );
write_file( "$home/.termcap", "demo|dumb|our-own-terminal:co#1:\n" );

# Each value is shell commands, run in a private mount namespace. `set --` sets a wrapper command for prove.
my %SETTINGS;
$SETTINGS{'an unusual TMPDIR, PERL_UNICODE and umask 0'} = <<"END";
export TMPDIR="$home/a b:c'd" PERL_UNICODE=SDA LC_ALL=C.UTF-8 PERL5OPT=-w
umask 0
END
$SETTINGS{"the user's own terminal and debugger settings"} = <<"END";
export HOME=$home TERM=screen STY=1 TMUX=1 COLORTERM=truecolor NO_COLOR=1 COLUMNS=3 LINES=4
export TERMINFO=/lib/terminfo TERMCAP=$home/.termcap TERMPATH=$home/.termcap
export PERL_RL=Gnu PERL5DB='sub DB::DB { die }' TMPDIR=$home/caf\xc3\xa9 PERL_UNICODE=
umask 077
END
$SETTINGS{"a CPAN smoke tester's settings"} = <<"END";
unset HOME TERM
export PERLIO=stdio PERL_SIGNALS=unsafe PERL5OPT=-Mopen=:utf8 PERL_HASH_SEED=0 PERL_USE_UNSAFE_INC=0
export LC_ALL=xx_XX PERL_BADLANG=0 POSIXLY_CORRECT=1 TMPDIR=$home/noexec
mount -t tmpfs -o noexec none \$TMPDIR
trap '' ALRM PIPE
END
$SETTINGS{'every signal blocked and ignored'} = 'set -- env --block-signal --ignore-signal';

# OpenBSD's /bin/sh is a relative of mksh, and illumos has ksh93. Only a Korn shell sets KSH_VERSION.
$SETTINGS{"$_ as /bin/sh"} = qq{mount --bind /bin/$_ /bin/sh; /bin/sh -uc ': \$KSH_VERSION'} for qw(mksh ksh93);

plan skip_all => 'only root can mount a file system' if $> && !$ENV{CI};

for my $name ( sort keys %SETTINGS ) {
    my ($report) = run( qw(unshare --mount sh -ec), qq{$SETTINGS{$name}\nexec "\$@" prove -br -j4 t 2>&1 </dev/null} );
    like $report, qr/^Result: PASS/m, "t/ passes with $name";
}

done_testing;
