package FakeInfocmp;

# Fake infocmp programs. Each sub returns the directory to put in PATH.

use strict;
use warnings;

use Exporter qw(import);
use Fixture  qw(compiled);
use Programs qw(perl_program);
use Waiting  qw($NAME);

our @EXPORT_OK = qw(fake_infocmp infocmp signalling_infocmp);

# The subs that a fake's code can call. They wait for an event, never for a length of time, and give up once the
# process that started the fake has gone.
my $PRELUDE = <<'END';
my $parent = getppid;
sub wait_until { select undef, undef, undef, 0.005 until $_[0]->() || !kill 0, $parent }
sub hang       { wait_until( sub { 0 } ); exit }
sub append     { open my $file, '>>', shift or die; print {$file} @_; close $file or die }
$| = 1;
END

# The fake runs this Perl code and nothing else.
sub fake_infocmp {
    my ( $code, $directory ) = @_;
    return perl_program( infocmp => $PRELUDE . $code, $directory );
}

# The fake runs this Perl code, then prints an entry that has 8 columns. It prints nothing at a search's second
# invocation, where an entry would hide a failure of the first.
sub infocmp {
    my ($code) = @_;
    my $entry  = 'hex:' . unpack 'H*', compiled( $NAME, cols => 8 );
    return fake_infocmp("exit if \$ARGV[0] eq '-CrT'; $code; print '$entry'");
}

# The fake signals its parent. It prints the entry only once the directory `$mark` exists, which shows that a signal
# handler ran during the wait.
sub signalling_infocmp {
    my ( $signal, $mark ) = @_;
    return infocmp("kill $signal => getppid; wait_until( sub { -e '$mark' } )");
}

1;
