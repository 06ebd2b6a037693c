# Shows the window's size in orange, and says when Ctrl-Up is pressed. Any other key ends it.
use 5.012;
use warnings;

use IO::Handle;
use Term::Cap::Terminfo;

my $terminal = Term::Cap::Terminfo->nearest;
sub string { my @arguments = @_; return $terminal->tparm(@arguments) // q{} }

sub draw {
    my ($message) = @_;
    my ( $columns, $lines ) = $terminal->size;
    print string('clear'), $terminal->foreground('#ff8800'), "${columns}x$lines", string('sgr0'), string( 'cup', $lines - 1, 0 ), $message;
    return STDOUT->flush;
}

chomp( my $modes = qx{stty -g} );    ## no critic (ProhibitBacktickOperators)
system qw(stty -icanon -echo -isig);
print string('smcup'), string('smkx');

local $SIG{WINCH} = sub { draw('Resized') };
draw('Press Ctrl-Up');
while (1) {
    my $read = sysread STDIN, my $key, 32;
    next if !defined $read && $!{EINTR};
    last if !$read || $key ne string('kUP5');
    draw('That was Ctrl-Up');
}

print string('rmkx'), string('rmcup');
system 'stty', $modes;
