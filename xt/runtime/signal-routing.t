# A search does not divert a signal to another thread. These tests rely on Linux, which prefers the main thread
# unless that thread blocks the signal. The BSDs may choose any thread.
use strict;
use warnings;
use lib 't/lib';

use Fixture     qw(perl_output);
use Programs    qw(program);
use Signals     qw(@SCRIPT for_both_classes);
use FakeInfocmp qw(signalling_infocmp);
use Test::More;

# The script waits until the thread is running: a new thread unblocks its signals, and could take a pending signal.
my $THREAD = <<'END';
use threads;
pipe my $reader, my $writer;
my $thread = async { syswrite $writer, 'x'; select undef, undef, undef, 0.01 until -e $mark };
getc $reader;
END

# The thread starts before the handler is set, so its interpreter has no handler. A SIGCHLD delivered to that thread
# would end the process.
for_both_classes 'a second thread, and a CHLD handler' => sub {
    local $ENV{PATH} = program( infocmp => 'exit' );
    is perl_output( @SCRIPT, $THREAD . <<'END', @_ ), '20 croaks', "threaded $_[0] survives SIGCHLD from infocmp";
$SIG{CHLD} = sub { };
print scalar( grep { columns($class) =~ /find a valid|No terminfo entry/ } 1 .. 20 ), ' croaks';
mkdir $mark;
$thread->join;
END
};

for_both_classes 'a second thread, and an alarm' => sub {
    my ( $class, $mark ) = @_;
    local $ENV{PATH} = signalling_infocmp( 0, $mark );
    my $handler = '$SIG{ALRM} = sub { print "thread ", threads->tid, ", "; mkdir $mark };';
    is perl_output( @SCRIPT, "$handler $THREAD alarm 1; print columns(\$class); \$thread->join", $class, $mark ),
      'thread 0, 8', "an ALRM handler runs in the main thread during a search by $class";
};

done_testing;
